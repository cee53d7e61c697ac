#include "widgets/controls/TableForm.h"

#include "widgets/controls/ValueField.h"
#include "widgets/theme/Markup.h"

#include <QComboBox>

namespace lrperc {

TableForm::TableForm(QWidget* parent) : Form(parent), m_decimal(new QComboBox) {
    addField(
        "columns", tr("Columns"), "SIZE,X,Y,ERROR",
        tr("Names, or numbers from 1, of the size, X, Y and the error of Y. If this is empty, they come from "
           "the header, or else in this order."));
    addField("sizes", tr("Sizes"), tr("from the files"),
             tr("For tables without a column of sizes: one for each file or block, in their order."));

    m_decimal->addItem(tr("from the files"), 0);
    m_decimal->addItem(tr("Point"), int{'.'});
    m_decimal->addItem(tr("Comma"), int{','});
    described(m_decimal, "table-decimal", tr("Decimal mark"),
              tr("Settles whether a number such as 1,024 has decimals or thousands."));
    connect(m_decimal, &QComboBox::activated, this, [this] {
        TableOptions options = m_options;
        options.decimal = static_cast<char>(m_decimal->currentData().toInt());
        emit edited(options);
    });
    addRow("decimal", tr("Decimal mark"), m_decimal);

    addField(
        "power", tr("Power"), tr("fitted"),
        tr("Y times the size to this power is what crosses and collapses: 0 for a Binder ratio, 5/48 for the "
           "largest cluster's share in a plane. If this is empty, it is fitted."));
    addField("range", tr("Range of X"), "MIN:MAX",
             tr("Use only these values of X; one end may be left open."));
    addField("exclude", tr("Leave out"), tr("no size"),
             tr("Sizes to leave out. A click in the legend does the same."));
}

void TableForm::addField(const QString& option, const QString& label, const QString& placeholder,
                         const QString& tip) {
    auto* field = new ValueField("table-" + option);
    field->setPlaceholderText(placeholder);
    explain(field, label, tip);
    bind(field, [this, option](const QString& text) {
        TableOptions options = m_options;
        setTableOption(options, option, text);
        emit edited(options);
    });
    addRow(option, label, field);
    m_fields[option] = field;
}

void TableForm::setOptions(const TableOptions& options) {
    m_options = options;
    for (const auto& [option, field] : m_fields)
        field->setValueText(option == "power" && options.power ? fieldText(*options.power)
                                                               : tableOptionText(options, option));
    m_decimal->setCurrentIndex(m_decimal->findData(int{options.decimal}));
}

} // namespace lrperc
