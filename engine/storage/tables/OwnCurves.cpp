#include "engine/storage/tables/OwnCurves.h"

#include "engine/storage/tables/ColumnChoice.h"
#include "engine/systems/System.h"
#include "engine/text/Failure.h"
#include "engine/text/Tr.h"
#include "engine/text/ValueText.h"

namespace lrperc::tables {
namespace {

/// Returns the same text for a value however it was saved again, and nothing if there is no such column.
QString settingIn(const SheetRow& row, std::optional<int> column) {
    if (!column)
        return {};
    const SheetCell cell = row.cell(*column);
    return cell.number.isNumber() ? realText(cell.number.value) : cell.text.toString().toLower();
}

const System* systemNamedIn(const Sheet& sheet) {
    const QString name = settingIn(sheet.rows.front(), findColumn(sheet, "model"));
    for (const System* system : crossingSystems())
        if (system->name() == name)
            return system;
    return nullptr;
}

} // namespace

bool OwnCurves::wrote(const Sheet& sheet) {
    const auto has = [&sheet](const char* name) {
        return sheet.header.names.contains(name, Qt::CaseInsensitive);
    };
    return has("model") && has("boundary") && has("seed") && systemNamedIn(sheet) != nullptr;
}

void OwnCurves::check(const Sheet& sheet) {
    if (settingIn(sheet.rows.front(), findColumn(sheet, "boundary")) == boundaryName(Boundary::Infinite))
        throw InputError(
            {}, Tr::tr("These curves come from growth, whose cut-offs are not sizes of a system. Open the "
                       "study itself, or give it to “lrperc-cli analyze”."));
    QStringList names{"model", "boundary"};
    for (const ParameterSpec& spec : allParameters())
        names << spec.name;
    for (const QString& name : std::as_const(names)) {
        const std::optional<int> column = findColumn(sheet, name);
        for (const SheetRow& row : sheet.rows) {
            const QString value = settingIn(row, column);
            const QString& before = m_settings.try_emplace(name, value).first->second;
            if (value != before)
                throw InputError(
                    {}, Tr::tr("In line %1, %2 changes from %3 to %4, and one fit takes one system. Keep "
                               "the rows of one value, or give a scan to “lrperc-cli analyze”.")
                            .arg(QString::number(row.line), name, quotedText(before), quotedText(value)));
        }
    }
}

QStringList OwnCurves::usualColumns(const Sheet& sheet) {
    const System* system = systemNamedIn(sheet);
    if (!system)
        return {};
    const Symbols symbols = system->symbols();
    if (!findColumn(sheet, symbols.size) || !findColumn(sheet, symbols.control))
        throw InputError(
            {}, Tr::tr("This table of lrperc holds results, not curves. Export the curves instead."));
    const bool ratio = system->scaling(system->defaultSigma()).preferred == Observable::Ratio;
    const QString y = system->columnNames().value(ratio ? system->ratioColumn() : 0);
    if (!findColumn(sheet, y) || !findColumn(sheet, y + "_err"))
        return {};
    return {symbols.size, symbols.control, y, y + "_err"};
}

} // namespace lrperc::tables
