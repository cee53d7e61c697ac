#include "widgets/theme/Layouts.h"

#include <QSplitter>

namespace lrperc {
namespace {

QBoxLayout* filledBox(QBoxLayout* box, const QList<BoxPart>& parts, const Gaps& gaps) {
    if (gaps.margins)
        box->setContentsMargins(*gaps.margins);
    box->setSpacing(gaps.spacing);
    for (const auto& [content, stretch] : parts) {
        if (auto* widget = qobject_cast<QWidget*>(content))
            box->addWidget(widget, stretch);
        else if (auto* layout = qobject_cast<QLayout*>(content))
            box->addLayout(layout, stretch);
        else
            box->addStretch();
    }
    return box;
}

QList<QWidget*> widgetsInLayout(const QLayout* layout) {
    QList<QWidget*> widgets;
    for (int index = 0; layout && index < layout->count(); ++index) {
        QLayoutItem* item = layout->itemAt(index);
        widgets += item->widget() ? QList<QWidget*>{item->widget()} : widgetsInLayout(item->layout());
    }
    return widgets;
}

void collectTabStops(QWidget* widget, QList<QWidget*>& stops) {
    if (widget->isWindow() || widget->isHidden() || !widget->isEnabled())
        return;
    if ((widget->focusPolicy() & Qt::TabFocus) != 0 && !widget->focusProxy())
        stops << widget;
    QList<QWidget*> children = widgetsInLayout(widget->layout());
    if (const auto* splitter = qobject_cast<QSplitter*>(widget))
        for (int index = 0; index < splitter->count(); ++index)
            children << splitter->widget(index);
    for (QWidget* child : widget->findChildren<QWidget*>(Qt::FindDirectChildrenOnly))
        if (!children.contains(child))
            children << child;
    for (QWidget* child : children)
        collectTabStops(child, stops);
}

} // namespace

QBoxLayout* rowOf(const QList<BoxPart>& parts, const Gaps& gaps) {
    return filledBox(new QHBoxLayout, parts, gaps);
}

QBoxLayout* columnOf(const QList<BoxPart>& parts, const Gaps& gaps) {
    return filledBox(new QVBoxLayout, parts, gaps);
}

QWidget* widgetWith(QLayout* layout) {
    auto* widget = new QWidget;
    widget->setLayout(layout);
    return widget;
}

bool moveTabFocus(const QList<QWidget*>& parts, bool next) {
    QList<QWidget*> stops;
    for (QWidget* part : parts)
        collectTabStops(part, stops);
    if (stops.isEmpty())
        return false;
    QWidget* window = stops.first()->window();
    const qsizetype present = stops.indexOf(window->focusWidget());
    const qsizetype target = next ? (present + 1) % stops.size() : (present > 0 ? present : stops.size()) - 1;
    window->setAttribute(Qt::WA_KeyboardFocusChange);
    stops[target]->setFocus(next ? Qt::TabFocusReason : Qt::BacktabFocusReason);
    return true;
}

} // namespace lrperc
