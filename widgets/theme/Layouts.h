#pragma once

#include <QBoxLayout>
#include <QList>
#include <optional>

namespace lrperc {

/// A widget or a layout in a row or a column, with its share of the spare room.
struct BoxPart {
    BoxPart(QObject* widgetOrLayout, int share = 0) : content(widgetOrLayout), stretch(share) {}

    QObject* content;
    int stretch;
};

/// This part is empty room that stretches.
inline const BoxPart spareRoom(nullptr);

/// The room around the parts of a row or a column, and between them. The style chooses what is not given.
struct Gaps {
    std::optional<QMargins> margins = {};
    int spacing = -1;
};

inline Gaps noMargins(int spacing = -1) {
    return {QMargins(), spacing};
}

QBoxLayout* rowOf(const QList<BoxPart>& parts, const Gaps& gaps = {});
QBoxLayout* columnOf(const QList<BoxPart>& parts, const Gaps& gaps = {});
/// Returns a plain widget that has this layout.
QWidget* widgetWith(QLayout* layout);

/// Gives the keyboard to the next or the previous control, taking these parts in turn and each in the order
/// of its layouts. Returns false if there is no control.
bool moveTabFocus(const QList<QWidget*>& parts, bool next);

} // namespace lrperc
