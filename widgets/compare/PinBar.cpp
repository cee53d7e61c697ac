#include "widgets/compare/PinBar.h"

#include "engine/experiment/Experiment.h"
#include "widgets/plot/Plot.h"
#include "widgets/theme/Layouts.h"
#include "widgets/theme/Markup.h"
#include "widgets/theme/Theme.h"

#include <QCheckBox>
#include <QLabel>
#include <QToolButton>
#include <QtMath>
#include <algorithm>

namespace lrperc {

PinBar::PinBar(QAction* table, QWidget* parent) : QWidget(parent) {
    setObjectName("pinBar");
    // Long captions are cut off rather than widen the window.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QList<BoxPart> parts;
    for (int number = 1; number <= maxPins; ++number)
        parts << m_chips.emplace_back(makeChip(number)).frame;
    auto* button = new QToolButton;
    button->setDefaultAction(table);
    button->setAccessibleName(table->iconText());
    setLayout(rowOf(parts << spareRoom << button, {QMargins(4, 0, 4, 2), 12}));
    connect(&Theme::instance(), &Theme::changed, this, &PinBar::paintSwatches);
    paintSwatches();
    setEntries({});
}

PinBar::Chip PinBar::makeChip(int number) {
    const QString name = QString("pin%1").arg(number);
    const Chip chip{new QWidget, new QCheckBox, new QLabel};
    described(chip.shown, name + "Shown", tr("Draw pinned run %1").arg(number),
              tr("Switch off to take this run off the plots. It stays pinned."));
    chip.caption->setObjectName(name + "Caption");
    chip.caption->setTextFormat(Qt::RichText);
    auto* unpin = new QToolButton;
    unpin->setText("×");
    unpin->setAutoRaise(true);
    described(unpin, name + "Unpin", tr("Unpin run %1").arg(number), tr("Unpin run %1").arg(number));
    connect(chip.shown, &QCheckBox::clicked, this,
            [this, number](bool shown) { emit hidingRequested(number, !shown); });
    connect(unpin, &QToolButton::clicked, this, [this, number] { emit unpinRequested(number); });

    chip.frame->setLayout(rowOf({chip.shown, chip.caption, unpin}, noMargins(0)));
    return chip;
}

void PinBar::paintSwatches() {
    const Style& look = Theme::instance().style();
    const int side = look.font.pixelSize();
    for (int index = 0; index < std::ssize(m_chips); ++index) {
        QPixmap swatch(side, side);
        swatch.fill(colorOf({.pin = index + 1}, look));
        m_chips[index].shown->setIcon(swatch);
        m_chips[index].shown->setIconSize(swatch.size());
    }
}

void PinBar::setEntries(const std::vector<Entry>& entries) {
    for (int index = 0; index < std::ssize(m_chips); ++index) {
        const Chip& chip = m_chips[index];
        const auto entry =
            std::ranges::find(entries, index + 1, [](const Entry& each) { return each.pin.number; });
        chip.frame->setVisible(entry != entries.end());
        if (entry == entries.end())
            continue;
        const QString& caption = entry->pin.caption;
        const bool drawn = entry->whyNotDrawn.isEmpty();
        chip.shown->setChecked(!entry->hidden);
        chip.caption->setText(markup::toHtml(drawn ? caption : tr("%1 (not drawn here)").arg(caption)));
        // In a crowded bar a caption keeps at least its first value.
        chip.caption->setMinimumWidth(std::min(qCeil(markup::size(caption, font()).width()),
                                               fontMetrics().horizontalAdvance("#0: σ = 0.000")));
        chip.caption->setEnabled(drawn && !entry->hidden);
        chip.caption->setToolTip(markup::toHtml(drawn ? caption : caption + u'\n' + entry->whyNotDrawn));
    }
}

} // namespace lrperc
