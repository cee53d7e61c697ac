#include "widgets/pictures/PicturePanel.h"

#include "engine/picture/PairSampler.h"
#include "engine/systems/System.h"
#include "widgets/controls/Labels.h"
#include "widgets/pictures/Painting.h"
#include "widgets/pictures/PictureBar.h"
#include "widgets/pictures/PictureCanvas.h"
#include "widgets/theme/Layouts.h"

#include <QTimer>
#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

constexpr int sweepFrameMilliseconds = 33;
constexpr double sweepMilliseconds = 8000;
constexpr int stageMilliseconds = 1100;
/// This is the first stage that shows spins, bonds and clusters all at once.
constexpr auto firstStep = static_cast<Count>(Stage::Colour);

} // namespace

PicturePanel::PicturePanel(QWidget* parent)
    : OnDemandPanel(parent), m_canvas(new PictureCanvas(this)), m_bar(new PictureBar(this)),
      m_parts(rowOf({{m_canvas, 1}, m_bar})), m_timer(new QTimer(this)),
      m_outbreak(new OutbreakPlayer(this)) {
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    auto* refusal = new NoteLabel("pictureRefusal", NoteLabel::Tone::Warning);
    refusal->setAlignment(Qt::AlignRight);
    refusal->setMargin(4);
    setLayout(columnOf({refusal, {m_parts, 1}}, noMargins(0)));

    connect(m_bar, &PictureBar::refusalChanged, refusal, &NoteLabel::setNote);
    connect(m_bar, &PictureBar::playClicked, this, [this] { setPlaying(!isPlaying()); });
    connect(m_bar, &PictureBar::stepClicked, this, [this] {
        setPlaying(false);
        step();
    });
    connect(m_bar, &PictureBar::viewChosen, this, &PicturePanel::setView);
    connect(m_bar, &PictureBar::sizeChosen, this, &PicturePanel::setPictureSize);
    connect(m_bar, &PictureBar::zoomClicked, m_canvas, &PictureCanvas::zoomBy);
    connect(m_bar, &PictureBar::fitClicked, m_canvas, &PictureCanvas::resetZoom);
    connect(m_timer, &QTimer::timeout, this, &PicturePanel::play);
    connect(m_canvas, &PictureCanvas::siteChosen, this, [this](Site site) {
        if (canHaveOutbreaks(m_request.specimen.source))
            emit siteChosen(site);
    });
    connect(m_outbreak, &OutbreakPlayer::momentChanged, this, [this] {
        m_canvas->setMoment(m_outbreak->isPictured() ? m_outbreak->moment() : OutbreakMoment());
    });
    connect(m_outbreak, &OutbreakPlayer::stateChanged, this, [this] {
        if (m_outbreak->isPictured())
            setSweeping(false);
        m_bar->setOutbreak(m_outbreak->isPictured());
        m_bar->setPlaying(isPlaying());
    });
    reset();
}

void PicturePanel::reset() {
    setPlaying(false);
    m_sweepShare = 0;
    setView(PictureView::Both);
    m_canvas->resetZoom();
    setPictureSize(m_request.specimen.source.sizes().initial);
}

void PicturePanel::setSource(const PictureSource& source) {
    Specimen& specimen = m_request.specimen;
    if (source == specimen.source)
        return;
    if (source.model != specimen.source.model) {
        setPlaying(false);
        m_sweepShare = 0;
        specimen.size = source.sizes().initial;
        m_bar->setSystem(source, specimen.size);
        m_parts->setDirection(layoutOf(source).isSquare() ? QBoxLayout::BottomToTop
                                                          : QBoxLayout::LeftToRight);
    }
    specimen.source = source;
    m_request.step = layoutOf(source).hasStages() ? firstStep : 0;
    ask();
}

void PicturePanel::setControl(double control) {
    if (control == m_request.specimen.control)
        return;
    // A stopped sweep goes on from where it was, unless the control has been moved since.
    if (!m_playing)
        m_sweepShare = 0;
    m_request.specimen.control = control;
    m_request.step %= stagesPerUpdate;
    ask();
}

void PicturePanel::setControlRange(double min, double max) {
    m_sweepCentre = min + max > 0 ? std::min(1.0, (min + max) / 2) : 0.5;
}

void PicturePanel::setPictureSize(Size size) {
    Specimen& specimen = m_request.specimen;
    specimen.size = std::clamp<Size>(size, 2, specimen.source.sizes().max);
    m_request.step %= stagesPerUpdate;
    m_bar->setSystem(specimen.source, specimen.size);
    ask();
}

void PicturePanel::setView(PictureView view) {
    m_bar->setView(view);
    m_canvas->setView(view);
}

void PicturePanel::setHiddenParts(const HiddenParts& hidden) {
    m_bar->setHiddenParts(hidden);
}

void PicturePanel::setPlaying(bool playing) {
    if (m_outbreak->isPictured())
        m_outbreak->setPlaying(playing);
    else
        setSweeping(playing);
}

void PicturePanel::setSweeping(bool playing) {
    if (playing == m_playing)
        return;
    m_playing = playing;
    m_bar->setPlaying(playing);
    m_clock.start();
    m_timer->setInterval(layoutOf(m_request.specimen.source).hasStages() ? stageMilliseconds
                                                                         : sweepFrameMilliseconds);
    if (playing && isVisible())
        m_timer->start();
    else
        m_timer->stop();
}

void PicturePanel::play() {
    if (layoutOf(m_request.specimen.source).hasStages()) {
        if (isSettled())
            step();
        return;
    }
    m_sweepShare = std::min(1.0, m_sweepShare + m_clock.restart() / sweepMilliseconds);
    // The sweep is slowest half way, where the transition is.
    const double x = 2 * m_sweepShare - 1;
    // At twice the threshold, one chain of 64 sites in twelve still has no cluster of half its sites.
    const double end = std::min(1.0, 3 * m_sweepCentre);
    emit controlRequested(std::lerp(m_sweepCentre, x < 0 ? 0.0 : end, std::abs(x + x * x * x) / 2));
    if (m_sweepShare == 1) {
        m_sweepShare = 0;
        setPlaying(false);
    }
}

void PicturePanel::step() {
    if (m_outbreak->isPictured())
        m_outbreak->step();
    if (!layoutOf(m_request.specimen.source).hasStages())
        return;
    ++m_request.step;
    ask();
}

void PicturePanel::ask() {
    m_outbreak->setSpecimen(m_request.specimen);
    emit specimenChanged();
    if (isNeeded())
        emit pictureWanted(m_request);
}

void PicturePanel::showPicture(const SharedPicture& picture) {
    if (picture->request.specimen.sameSystem(m_request.specimen))
        m_canvas->setPicture(picture);
}

void PicturePanel::startComputing() {
    if (isComputing())
        ask();
}

void PicturePanel::showEvent(QShowEvent* event) {
    OnDemandPanel::showEvent(event);
    m_clock.start();
    if (m_playing)
        m_timer->start();
}

void PicturePanel::hideEvent(QHideEvent* /*event*/) {
    m_timer->stop();
}

PictureView PicturePanel::view() const {
    return m_canvas->scene().view;
}

bool PicturePanel::isSquare() const {
    return layoutOf(m_request.specimen.source).isSquare();
}

SharedPicture PicturePanel::picture() const {
    return m_canvas->scene().picture;
}

bool PicturePanel::isSettled() const {
    return m_canvas->isSettled() && !isComputing();
}

bool PicturePanel::isComputing() const {
    return !picture() || picture()->request != m_request ||
           (m_outbreak->isPictured() && m_outbreak->isComputing());
}

QString PicturePanel::figureTitle() const {
    return tr("Picture of one realization");
}

bool PicturePanel::isFigureEmpty() const {
    return !picture() || !picture()->request.specimen.sameSystem(m_request.specimen);
}

void PicturePanel::paintFigure(QPainter& painter, const QSize& size, const Style& style) const {
    if (isFigureEmpty())
        return;
    Scene scene = m_canvas->scene();
    scene.size = size;
    scene.style = style;
    scene.highlighted.reset();
    scene.pathEnd.reset();
    paintScene(painter, scene);
}

FigureData PicturePanel::figureData() const {
    const Symbols symbols = systemOf(m_request.specimen.source.model).symbols();
    const bool spins = m_request.specimen.source.bondLaw().needsEqualSpins;
    FigureData edges{
        {symbols.size, symbols.control, "i", "j", "length", spins ? "kept" : "threshold", "cluster"}, {}};
    if (spins)
        edges.columns += {"update", "spin_i", "spin_j"};
    if (isFigureEmpty())
        return edges;
    const Picture& shown = *picture();
    const Specimen& specimen = shown.request.specimen;
    const PairClasses classes(specimen.source, specimen.size);
    // As they were when the bonds were drawn.
    const auto spinAt = [&shown](Site site) {
        return shown.flipped[shown.cluster[site]] ? -shown.spins[site] : +shown.spins[site];
    };
    const auto add = [&](const PictureBond& bond, const QVariant& detail, const QVariant& cluster) {
        const double distance = classes.distance(classes.lengthOf(bond));
        const QVariant length =
            distance == std::floor(distance) ? QVariant(static_cast<Size>(distance)) : distance;
        edges.rows.append({specimen.size, specimen.control, bond.from, bond.to, length, detail, cluster});
        if (spins)
            edges.rows.last() << qulonglong{shown.request.update() + 1} << spinAt(bond.from)
                              << spinAt(bond.to);
    };
    for (const PictureBond& bond : shown.bonds)
        add(bond, spins ? QVariant(1) : QVariant(bond.threshold), shown.cluster[bond.from]);
    for (const PictureBond& bond : shown.rejected)
        add(bond, 0, {});
    // An occupied site without a bond would be missing from the list, so it gets a bond to itself.
    if (specimen.source.bondLaw().drawsSites)
        for (Site site = 0; site < shown.sites(); ++site)
            if (shown.sizeAt(site) == 1)
                edges.rows.append(
                    {specimen.size, specimen.control, site, site, 0, QVariant(), shown.cluster[site]});
    return edges;
}

} // namespace lrperc
