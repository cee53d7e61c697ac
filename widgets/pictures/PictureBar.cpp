#include "widgets/pictures/PictureBar.h"

#include "engine/input/ValueParser.h"
#include "engine/systems/System.h"
#include "engine/text/Failure.h"
#include "engine/text/Format.h"
#include "widgets/controls/Buttons.h"
#include "widgets/controls/ValueField.h"
#include "widgets/theme/Layouts.h"
#include "widgets/theme/Markup.h"
#include "widgets/theme/Theme.h"

#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace lrperc {

PictureBar::PictureBar(QWidget* parent)
    : QWidget(parent), m_play(new QPushButton(this)), m_step(new QPushButton(this)),
      m_view(new QComboBox(this)), m_sizeLabel(new QLabel(this)), m_size(new ValueField("pictureSize", this)),
      m_zoomOut(new QToolButton(this)), m_zoomIn(new QToolButton(this)), m_fit(new QToolButton(this)) {
    m_play->setObjectName("picturePlay");
    m_step->setObjectName("pictureStep");
    m_step->setIcon(glyphIcon(Glyph::Step));
    described(
        m_view, "pictureView", tr("Panels of the picture"),
        tr("Every pair of sites can be joined, and long bonds are less likely. A realization is one random outcome."));
    m_fit->setText(tr("All"));
    explain(m_zoomOut, tr("Zoom out"), tr("Shows more sites."));
    described(m_zoomIn, "pictureZoomIn", tr("Zoom in"),
              tr("Shows fewer sites, and the short bonds between them."));
    described(m_fit, "pictureFit", tr("Reset zoom"), tr("Shows the whole system again."));
    m_view->addItems({tr("Both panels"), tr("Realization"), tr("Possible bonds")});
    m_view->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_size->setWidthInDigits(7);
    m_size->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    m_sizeLabel->setBuddy(m_size);
    m_zoomOut->setText("−");
    m_zoomIn->setText("+");

    for (QToolButton* button : {m_zoomOut, m_zoomIn, m_fit})
        button->setSizePolicy(QSizePolicy::Minimum, QSizePolicy::Fixed);
    QBoxLayout* sizeRow = rowOf({m_sizeLabel, {m_size, 1}});
    QBoxLayout* zoomRow = rowOf({m_zoomOut, m_zoomIn, m_fit});
    setLayout(columnOf({m_play, m_step, m_view, sizeRow, zoomRow, spareRoom}, {.spacing = 4}));

    connect(m_play, &QPushButton::clicked, this, &PictureBar::playClicked);
    connect(m_step, &QPushButton::clicked, this, &PictureBar::stepClicked);
    connect(m_view, &QComboBox::activated, this,
            [this](int row) { emit viewChosen(static_cast<PictureView>(row)); });
    connect(m_size, &ValueField::entered, this, &PictureBar::readSize);
    connect(m_size, &ValueField::stepped, this,
            [this](int direction) { emit sizeChosen(direction > 0 ? 2 * m_systemSize : m_systemSize / 2); });
    connect(m_size, &ValueField::reverted, this, [this] { emit refusalChanged({}); });
    connect(m_zoomOut, &QToolButton::clicked, this, [this] { emit zoomClicked(0.5); });
    connect(m_zoomIn, &QToolButton::clicked, this, [this] { emit zoomClicked(2); });
    connect(m_fit, &QToolButton::clicked, this, &PictureBar::fitClicked);
    connect(&Theme::instance(), &Theme::changed, this, &PictureBar::refresh);
}

void PictureBar::setSystem(const PictureSource& source, Size size) {
    m_source = source;
    m_systemSize = size;
    m_size->setValueText(QString::number(size));
    m_size->forgive();
    emit refusalChanged({});
    refresh();
}

void PictureBar::readSize(const QString& text) {
    try {
        emit sizeChosen(static_cast<Size>(parseWhole({}, text, 2, m_source.sizes().max)));
    } catch (const InputError& error) {
        m_size->refuse();
        emit refusalChanged(m_size->accessibleName() + ": " + error.message());
    }
}

void PictureBar::setView(PictureView view) {
    m_view->setCurrentIndex(static_cast<int>(view));
}

void PictureBar::setPlaying(bool playing) {
    m_playing = playing;
    refresh();
}

void PictureBar::setOutbreak(bool shown) {
    m_outbreak = shown;
    refresh();
}

void PictureBar::setHiddenParts(const HiddenParts& hidden) {
    if (std::exchange(m_hidden, hidden) != hidden)
        refresh();
}

void PictureBar::refresh() {
    const SceneLayout& scenes = layoutOf(m_source);
    const Symbols symbols = systemOf(m_source.model).symbols();

    const bool row = scenes.isSquare();
    qobject_cast<QBoxLayout*>(layout())->setDirection(row ? QBoxLayout::LeftToRight
                                                          : QBoxLayout::TopToBottom);
    layout()->setContentsMargins(row ? QMargins(6, 6, 6, 0) : QMargins(0, 6, 6, 4));
    const QSizePolicy column(QSizePolicy::Fixed, QSizePolicy::Preferred);
    setSizePolicy(row ? column.transposed() : column);

    const bool steps = scenes.hasStages() || m_outbreak;
    const QString play = steps ? tr("Play") : tr("Sweep %1").arg(symbols.control);
    m_play->setIcon(glyphIcon(m_playing ? Glyph::Pause : Glyph::Run));
    // The picture must not change its width when the button changes its word.
    int widest = 0;
    for (const QString& word : {play, tr("Stop")}) {
        m_play->setText(word);
        widest = std::max(widest, m_play->sizeHint().width());
    }
    m_play->setMinimumWidth(widest);
    m_play->setText(m_playing ? tr("Stop") : play);
    explain(
        m_play, m_play->text(),
        m_outbreak ? tr("Lets the outbreak spread, one generation after another.")
        : scenes.hasStages()
            ? tr("Animates one Swendsen-Wang update after another.")
            : tr("Raises %1 through the transition. Bonds are added to the same realization, so its clusters grow and merge.")
                  .arg(symbols.control));
    m_step->setText(m_outbreak ? tr("Next generation") : tr("Next stage"));
    explain(
        m_step, m_step->text(),
        m_outbreak
            ? tr("Goes on by one generation, in which the new cases infect all sites that they have a bond to.")
            : tr("An update draws candidate bonds, keeps those between equal spins, finds the clusters and flips each with probability 1/2."));
    m_sizeLabel->setText(symbols.size);
    explain(m_size, tr("Size of the picture"),
            tr("The size of the pictured system, from 2 to %1. The curves have sizes of their own.")
                .arg(displayLocale().toString(m_source.sizes().max)));

    const bool spare = Theme::instance().isPresentation() || m_hidden.hides();
    setHidden(m_hidden.hides("play") && m_hidden.hides("picture-size"));
    m_play->setHidden(m_hidden.hides("play"));
    m_step->setVisible(steps && !m_hidden.hides("play"));
    m_sizeLabel->setHidden(m_hidden.hides("picture-size"));
    m_size->setHidden(m_hidden.hides("picture-size"));
    m_view->setVisible(scenes.hasViews() && !spare && !m_outbreak);
    for (QToolButton* button : {m_zoomOut, m_zoomIn, m_fit})
        button->setHidden(spare);
}

} // namespace lrperc
