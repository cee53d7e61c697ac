#include "engine/storage/tables/TableResults.h"
#include "engine/text/Failure.h"
#include "tests/fuzz/Require.h"

#include <QJsonDocument>
#include <algorithm>
#include <cmath>

using namespace lrperc;
using test::require;

namespace {

/// A first line such as "--columns 1,2,3" sets an option, so that seeds stay readable.
UserTables readWithOptions(QByteArray content, TableOptions& options) {
    while (content.startsWith("--") && content.contains('\n')) {
        const QString line = QString::fromUtf8(content.left(content.indexOf('\n')));
        content.remove(0, content.indexOf('\n') + 1);
        setTableOption(options, line.section(u' ', 0, 0).mid(2), line.section(u' ', 1));
    }
    std::vector<TableFile> files;
    // A form feed begins the next file.
    for (const QByteArray& part : content.split('\f'))
        files.push_back({QString("L%1.dat").arg(8 * (files.size() + 1)), part});
    return readTables(files, options);
}

/// Checks what fitTable() relies on, and returns the curves as a plain table.
QByteArray checkedCurves(const std::vector<TableCurve>& curves) {
    QByteArray plain = "size,x,y,error\n";
    Size last = 1;
    for (const TableCurve& curve : curves) {
        require(curve.size > std::exchange(last, curve.size) && !curve.points.empty(),
                "ascending sizes with points");
        for (const TablePoint& point : curve.points) {
            require(std::isfinite(point.x + point.y + point.error) && point.error >= 0, "finite points");
            plain += QByteArray::number(curve.size) + ',' + fileNumber(point.x) + ',' + fileNumber(point.y) +
                     ',' + fileNumber(point.error) + '\n';
        }
    }
    return plain;
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    TableOptions options;
    UserTables tables;
    try {
        tables = readWithOptions(QByteArray(data, static_cast<qsizetype>(size)), options);
    } catch (const InputError& error) {
        const QString message = error.message();
        require(!message.isEmpty() && message.size() < 1500, "a short message");
        require(!message.contains(u'\x1b') && !message.contains(u'\n'), "no control characters in a message");
        return 0;
    }
    require(!(tables.notes + tables.warnings).join(u' ').contains(u'\x1b'),
            "no control characters in a note");
    const QByteArray plain = checkedCurves(tables.curves);
    TableOptions named;
    named.columns = QStringList{"1", "2", "3", "4"};
    if (!tables.curves.empty())
        require(std::ranges::equal(readTables({{"plain.csv", plain}}, named).curves, tables.curves, {},
                                   &TableCurve::points, &TableCurve::points),
                "the points read back");

    // The fit takes far longer than the reader, so only inputs with --power reach it; 0 stands for free.
    if (!options.power)
        return 0;
    const TableFit fit = fitTables(tables, *options.power == 0 ? std::nullopt : options.power);
    for (const auto& estimate : {fit.estimates.critical, fit.estimates.inverseNu, fit.fittedPower})
        require(!estimate || (std::isfinite(estimate->value + estimate->error) && estimate->error >= 0),
                "finite estimates");
    require(QJsonDocument::fromJson(estimatesJson(tables, fit)).isObject(), "valid JSON");
    require(!toLatex(resultsTable(tables, fit)).isEmpty(), "exports");
    return 0;
}
