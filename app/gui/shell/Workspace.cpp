#include "app/gui/shell/Workspace.h"

#include "app/gui/session/Session.h"
#include "app/gui/shell/Follow.h"
#include "engine/experiment/Overview.h"
#include "widgets/controls/Glyphs.h"
#include "widgets/controls/Labels.h"
#include "widgets/panels/curves/CurvesPanel.h"
#include "widgets/pictures/PicturePanel.h"
#include "widgets/plot/PlotView.h"
#include "widgets/theme/Theme.h"

#include <QApplication>
#include <QMenu>
#include <QSplitter>
#include <QTabBar>
#include <QTableView>
#include <QToolButton>
#include <QVBoxLayout>

namespace lrperc {
namespace {

QString tabTip(Tab tab) {
    const std::array tips{
        Workspace::tr("One realization, and the curves whose crossing is the threshold."),
        Workspace::tr("How cluster sizes and bond lengths are distributed."),
        Workspace::tr("How the crossings move as the sizes grow."),
        Workspace::tr("With the right threshold and exponents, all sizes fall on one curve."),
        Workspace::tr("The threshold and the exponents against σ."),
        Workspace::tr("How all bonds are drawn without visiting every pair."),
        Workspace::tr("How the largest cluster grows from almost nothing to almost everything."),
        Workspace::tr("A second way to the threshold: single clusters grow on an endless chain."),
    };
    return tips.at(static_cast<std::size_t>(tab));
}

QToolButton* cornerButton(const char* name, Glyph glyph, const QString& text, const QString& tip) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setIcon(glyphIcon(glyph));
    button->setText(text);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setAutoRaise(true);
    explain(button, text, tip);
    follow(&Theme::instance(), &Theme::changed, button,
           [button] { button->setIconSize(QSize(1, 1) * QFontMetrics(QApplication::font()).height()); });
    return button;
}

} // namespace

QString Workspace::tabTitle(Tab tab) {
    const std::array titles{tr("Curves"),        tr("Clusters"),  tr("Drift"),           tr("Collapse"),
                            tr("Phase diagram"), tr("Algorithm"), tr("Largest cluster"), tr("Growth")};
    return titles.at(static_cast<std::size_t>(tab));
}

int Workspace::placeOf(Tab tab) {
    return static_cast<int>(std::ranges::find(tabs, tab) - tabs.begin());
}

Workspace::Workspace(Session& session)
    : m_session(session), m_pages(session), m_layout(new QVBoxLayout(this)), m_tabs(new QTabBar),
      m_splitter(new QSplitter(Qt::Vertical)), m_stack(new QWidget),
      m_maximizeButton(
          cornerButton("maximizeButton", Glyph::Expand, tr("Maximize"), tr("Shows one panel alone."))),
      m_restoreButton(
          cornerButton("restoreButton", Glyph::Shrink, tr("Restore"), tr("Shows all panels again."))) {
    // Unlike a stacked widget, a plain layout asks no room for the pages that are hidden.
    auto* pages = new QVBoxLayout(m_stack);
    pages->setContentsMargins({});
    for (const Tab tab : tabs)
        pages->addWidget(m_pages.page(tab));
    m_splitter->setChildrenCollapsible(false);
    m_splitter->addWidget(m_pages.picture);
    m_splitter->addWidget(m_stack);

    m_layout->setContentsMargins(0, 2, 4, 0);
    m_layout->setSpacing(3);
    m_layout->addLayout(makeTabRow());
    m_layout->addWidget(m_splitter, 1);
    resetLayout();

    follow(&session.study(), &Activity::settingsChanged, this, [this] {
        placePicture(false);
        if (!hasTab(tab())) {
            if (tab() == Tab::Growth)
                emit noticed(
                    tr("Growth applies only to the percolation chain. This model uses the crossings."));
            setTab(Tab::Curves);
        }
        for (const Tab tab : tabs)
            if (m_tabs->isTabVisible(placeOf(tab)) != hasTab(tab))
                m_tabs->setTabVisible(placeOf(tab), hasTab(tab));
    });
    connect(&m_pages, &Pages::explored, this,
            [this] { setTab(m_session.scanMethod() == StudyMethod::Growth ? Tab::Growth : Tab::Curves); });
}

QLayout* Workspace::makeTabRow() {
    m_tabs->setObjectName("tabs");
    explain(m_tabs, tr("Views"), tr("Each tab is one view of the same simulation."));
    m_tabs->setExpanding(false);
    m_tabs->setDrawBase(false);
    for (const Tab tab : tabs)
        m_tabs->setTabToolTip(m_tabs->addTab(tabTitle(tab)), tabTip(tab));
    connect(m_tabs, &QTabBar::currentChanged, this, [this] {
        m_session.showMethod(tab() == Tab::Growth ? StudyMethod::Growth : StudyMethod::Crossing);
        maximize({});
        emit tabChanged();
    });

    auto* menu = new QMenu(m_maximizeButton);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { fillMaximizeMenu(*menu); });
    connect(m_maximizeButton, &QToolButton::clicked, this, [this, menu] {
        menu->popup(m_maximizeButton->mapToGlobal(m_maximizeButton->rect().bottomLeft()));
    });
    connect(m_restoreButton, &QToolButton::clicked, this, [this] { maximize({}); });

    auto* row = new QHBoxLayout;
    row->addWidget(m_tabs, 1, Qt::AlignBottom);
    row->addWidget(m_maximizeButton);
    row->addWidget(m_restoreButton);
    return row;
}

void Workspace::fillMaximizeMenu(QMenu& menu) {
    menu.clear();
    const auto add = [&](const QString& text, Panel panel) {
        menu.addAction(text, this, [this, panel] { maximize(panel); });
    };
    add(tr("Picture"), Panel::Picture);
    if (tab() == Tab::Curves) {
        const bool stacked = m_pages.picture->isSquare();
        add(stacked ? tr("Upper plot") : tr("Left plot"), Panel::Susceptibility);
        add(stacked ? tr("Lower plot") : tr("Right plot"), Panel::Ratio);
    }
    add(tab() == Tab::Largest ? tr("Plot") : tr("Both plots"), Panel::Page);
}

Tab Workspace::tab() const {
    return tabs.at(static_cast<std::size_t>(m_tabs->currentIndex()));
}

bool Workspace::hasTab(Tab tab) const {
    const System& system = m_session.system();
    if (tab == Tab::Largest)
        return largestShareColumn(system.model()).has_value();
    if (tab == Tab::Growth)
        return system.modelFor(StudyMethod::Growth).has_value();
    if (tab == Tab::Algorithm)
        return system.literature(m_session.study().settings().parameters).hasSamplerDemonstration;
    return tab != Tab::PhaseDiagram || system.hasSigma();
}

void Workspace::setTab(Tab tab) {
    if (hasTab(tab))
        m_tabs->setCurrentIndex(placeOf(tab));
}

void Workspace::maximize(std::optional<Panel> panel) {
    m_maximized = hasPicture() ? panel : std::nullopt;
    showPanels();
}

void Workspace::showPanels() {
    // Hiding comes first, or the window would grow to hold the old page and the new one.
    for (const Tab other : tabs)
        if (other != tab())
            m_pages.page(other)->hide();
    m_pages.picture->setVisible(hasPicture() && m_maximized.value_or(Panel::Picture) == Panel::Picture);
    m_pages.page(tab())->show();
    m_stack->setVisible(m_maximized != Panel::Picture);
    m_pages.curves->showOnly(m_maximized == Panel::Susceptibility ? std::optional(Observable::Susceptibility)
                             : m_maximized == Panel::Ratio        ? std::optional(Observable::Ratio)
                                                                  : std::nullopt);
    m_maximizeButton->setVisible(hasPicture() && !m_maximized);
    m_restoreButton->setVisible(m_maximized.has_value());
}

bool Workspace::isAtHand(const QWidget* widget) const {
    if (!widget || !widget->isVisible())
        return false;
    return m_splitter->underMouse() ? widget->underMouse()
                                    : widget->isAncestorOf(QApplication::focusWidget());
}

bool Workspace::restorePanels() {
    if (m_maximized) {
        maximize({});
        return true;
    }
    using enum PhaseDiagramPanel::Part;
    if (tab() != Tab::PhaseDiagram || m_pages.phaseDiagram->part() == All)
        return false;
    m_pages.phaseDiagram->showPart(All);
    return true;
}

void Workspace::maximizeAtHand() {
    if (tab() == Tab::PhaseDiagram) {
        using enum PhaseDiagramPanel::Part;
        PhaseDiagramPanel& panel = *m_pages.phaseDiagram;
        const auto at = [&](PhaseQuantity quantity) { return isAtHand(panel.view(quantity)); };
        panel.showPart(isAtHand(panel.findChild<QTableView*>())                ? Table
                       : at(PhaseQuantity::InverseNu)                          ? InverseNu
                       : at(PhaseQuantity::Eta) || at(PhaseQuantity::DeltaEta) ? Eta
                                                                               : Critical);
        return;
    }
    maximize(isAtHand(m_pages.picture)                                    ? Panel::Picture
             : isAtHand(m_pages.curves->view(Observable::Susceptibility)) ? Panel::Susceptibility
             : isAtHand(m_pages.curves->view(Observable::Ratio))          ? Panel::Ratio
                                                                          : Panel::Page);
}

void Workspace::arrange(const ViewSetup& setup) {
    setTab(setup.tab);
    maximize(setup.maximized);
    if (setup.pictureSize)
        m_pages.picture->setPictureSize(*setup.pictureSize);
    if (setup.pictureView)
        m_pages.picture->setView(*setup.pictureView);
    if (setup.phasePart)
        m_pages.phaseDiagram->showPart(*setup.phasePart);
    if (setup.logY)
        m_pages.curves->setLogarithmic(*setup.logY);
    m_session.analysis().setPower(setup.power);
}

ViewSetup Workspace::arrangement() const {
    ViewSetup setup;
    setup.study = m_session.study().settings();
    setup.start = Start::Nothing;
    setup.tab = tab();
    setup.maximized = m_maximized;
    setup.control = m_session.control();
    setup.pictureSize = m_pages.picture->request().specimen.size;
    setup.power = m_pages.curves->power(setup.study.parameters);
    setup.logY = m_pages.curves->isLogarithmic();
    setup.pictureView = m_pages.picture->view();
    setup.phasePart = m_pages.phaseDiagram->part();
    return setup;
}

void Workspace::setLessonCard(QWidget* card) {
    if (m_card && m_card != card) {
        m_card->hide();
        m_card->deleteLater();
    }
    m_card = card;
    if (card)
        m_layout->insertWidget(0, card);
}

void Workspace::placePicture(bool reset) {
    const bool beside = m_pages.picture->isSquare();
    const Qt::Orientation orientation = beside ? Qt::Horizontal : Qt::Vertical;
    if (!reset && m_splitter->orientation() == orientation)
        return;
    // Stacking comes first, or the window would grow to hold the picture and two plots in a row.
    m_pages.curves->setStacked(beside);
    m_splitter->setOrientation(orientation);
    // Sizes this large act as proportions.
    m_splitter->setSizes(beside ? QList{5000, 5000} : QList{4000, 6000});
}

void Workspace::resetLayout() {
    placePicture(true);
    maximize({});
}

void Workspace::restoreSplitter(const QByteArray& state) {
    m_splitter->restoreState(state);
    placePicture(false);
}

QList<ExportItem> Workspace::figures() const {
    QList<ExportItem> items{m_pages.pictureFigure()};
    // Growth runs only once its tab has been opened.
    for (const Tab tab : tabs)
        if (hasTab(tab) && (tab != Tab::Growth || tab == this->tab() || m_session.growth().study()))
            items += m_pages.figures(tab);
    return items;
}

ExportItem Workspace::figureAtHand() const {
    const auto widgetOf = [](const ExportItem& item) { return dynamic_cast<const QWidget*>(item.figure); };
    const QList<ExportItem> items = m_pages.figures(tab()) << m_pages.pictureFigure();
    for (const ExportItem& item : items)
        if (isAtHand(widgetOf(item)))
            return item;
    for (const ExportItem& item : items)
        if (widgetOf(item) && widgetOf(item)->isVisible())
            return item;
    return items.first();
}

} // namespace lrperc
