#pragma once

#include "widgets/theme/Markup.h"

#include <QWidget>

namespace lrperc {

/// Gives a control its object name, its accessible name and its tooltip; the last two are in markup.
template <class Control>
Control* described(Control* control, const QString& objectName, const QString& name, const QString& help) {
    control->setObjectName(objectName);
    control->setAccessibleName(markup::toPlain(name));
    control->setToolTip(markup::toHtml(help));
    return control;
}

} // namespace lrperc
