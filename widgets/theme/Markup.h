#pragma once

#include <QFont>
#include <QRectF>
#include <QString>

class QPainter;
class QWidget;

/// Text in the markup of Symbols: "_x" or "_{xy}" is a subscript, "^x" or "^{xy}" a superscript.
/// Round brackets serve as well as curly ones. All else is plain text, whatever it holds.
namespace lrperc::markup {

/// Returns rich text for a label or a tooltip.
QString toHtml(const QString& text);
/// Returns text for places without formatting, such as accessible names: "N^{−σ}" becomes "N^(−σ)".
QString toPlain(const QString& text);
/// Returns `text` with invisible joints, so that no line breaks inside a relation such as "σ ≥ 1" or after a
/// slash. Apply it to any text that will be wrapped.
QString keepFormulasWhole(QString text);

/// Returns the size of one line. It has room for scripts whether or not there are any.
QSizeF size(const QString& text, const QFont& font);
/// Draws one line in the painter's font and pen. Safe on any thread.
void draw(QPainter& painter, const QRectF& box, Qt::Alignment alignment, const QString& text);

} // namespace lrperc::markup

namespace lrperc {

/// Gives a control its accessible name and its tooltip. Both are in markup.
void explain(QWidget* control, const QString& name, const QString& tip);

/// Does the same, gives the control an object name, and returns it.
template <class Control>
Control* described(Control* control, const QString& objectName, const QString& name, const QString& help) {
    control->setObjectName(objectName);
    explain(control, name, help);
    return control;
}

} // namespace lrperc
