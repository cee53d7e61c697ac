#pragma once

#include "widgets/traces/PinOverlay.h"

#include <QWidget>

class QCheckBox;
class QLabel;

namespace lrperc {

/// Names the pinned runs in a row under the plots, each with a switch to hide it and a button to unpin it.
class PinBar : public QWidget {
    Q_OBJECT

public:
    struct Entry {
        ShownPin pin;
        bool hidden = false;
        QString whyNotDrawn = {}; ///< If the plots in view cannot show this run, this says why.
    };

    /// The bar ends in a button for `table`.
    explicit PinBar(QAction* table, QWidget* parent = nullptr);

    void setEntries(const std::vector<Entry>& entries);

signals:
    void hidingRequested(int number, bool hidden);
    void unpinRequested(int number);

private:
    struct Chip {
        QWidget* frame = nullptr;
        QCheckBox* shown = nullptr;
        QLabel* caption = nullptr;
    };

    Chip makeChip(int number);
    void paintSwatches();

    std::vector<Chip> m_chips; ///< Holds one for each number that a pin can have.
};

} // namespace lrperc
