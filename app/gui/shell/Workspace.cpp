#include "app/gui/shell/Workspace.h"

#include "app/gui/shell/PageChooser.h"
#include "widgets/controls/Buttons.h"
#include "widgets/controls/Labels.h"
#include "widgets/pictures/PicturePanel.h"
#include "widgets/plot/PlotView.h"
#include "widgets/theme/Layouts.h"
#include "widgets/theme/Theme.h"

#include <QApplication>
#include <QMenu>
#include <QSplitter>
#include <QToolButton>
#include <QVBoxLayout>

namespace lrperc {
namespace {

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

QString Workspace::tabTitle(const PageId& id) {
    return pageTypes().at(indexOf(id)).title;
}

std::size_t Workspace::indexOf(const PageId& id) {
    const std::vector<PageType> types = pageTypes();
    return static_cast<std::size_t>(std::ranges::find(types, id.word, &PageType::id) - types.begin());
}

Workspace::Workspace(Session& session)
    : m_session(session), m_picture(new PicturePanel), m_picturePage(makePicturePage({session, *m_picture})),
      m_layout(new QVBoxLayout(this)), m_splitter(new QSplitter(Qt::Vertical)), m_stack(new QWidget),
      m_maximizeButton(
          cornerButton("maximizeButton", Glyph::Expand, tr("Maximize"), tr("Shows one panel alone."))),
      m_restoreButton(
          cornerButton("restoreButton", Glyph::Shrink, tr("Restore"), tr("Shows all panels again."))),
      m_chooser(new PageChooser(rowOf({m_maximizeButton, m_restoreButton}))) {
    // Unlike a stacked widget, a plain layout asks no room for the pages that are hidden.
    auto* pages = new QVBoxLayout(m_stack);
    pages->setContentsMargins({});
    for (const PageType& type : pageTypes()) {
        Page* made = m_tabPages.emplace_back(TabPage{type, type.make({session, *m_picture, type.id})}).page;
        pages->addWidget(made->widget());
        connect(made, &Page::openingRequested, this, [this, id = type.id] {
            const std::optional<Panel> maximized = m_maximized;
            setTab(id);
            if (maximized == Panel::Picture)
                maximize(maximized);
        });
    }
    for (Page* each : allPages())
        each->setParent(each->widget());
    m_splitter->setChildrenCollapsible(false);
    m_splitter->addWidget(m_picture);
    m_splitter->addWidget(m_stack);

    m_layout->setContentsMargins(0, 2, 4, 0);
    m_layout->setSpacing(3);
    m_layout->addWidget(m_chooser);
    m_layout->addWidget(m_splitter, 1);
    connectCornerButtons();
    connect(m_chooser, &PageChooser::chosenChanged, this, &Workspace::openChosenPage);
    resetLayout();

    follow(&session.study(), &Activity::settingsChanged, this, [this] {
        placePicture(false);
        offerTabs();
    });
    connect(&session, &Session::opened, this, [this](const Activity& opened) {
        const auto* study = qobject_cast<const StudyController*>(&opened);
        if (&opened != &activity())
            setTab(study ? pageShowing(study->method()) : pageShowing(m_session.scanMethod(), true));
    });
}

void Workspace::offerTabs() {
    const Parameters& parameters = m_session.study().settings().parameters;
    if (!pageType().applies(parameters) && !pageType().whyAbsent.isEmpty())
        emit noticed(pageType().whyAbsent);
    std::vector<bool> offered;
    offered.reserve(m_tabPages.size());
    for (const TabPage& each : m_tabPages)
        offered.push_back(each.type.applies(parameters));
    m_chooser->offer(offered);
}

void Workspace::openChosenPage() {
    m_session.showMethod(pageType().method);
    maximize({});
    sharePictureRoom();
    emit tabChanged();
}

void Workspace::connectCornerButtons() {
    auto* menu = new QMenu(m_maximizeButton);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { fillMaximizeMenu(*menu); });
    connect(m_maximizeButton, &QToolButton::clicked, this, [this, menu] {
        menu->popup(m_maximizeButton->mapToGlobal(m_maximizeButton->rect().bottomLeft()));
    });
    connect(m_restoreButton, &QToolButton::clicked, this, [this] { maximize({}); });
}

void Workspace::fillMaximizeMenu(QMenu& menu) {
    menu.clear();
    const auto add = [&](const QString& text, Panel panel) {
        menu.addAction(text, this, [this, panel] { maximize(panel); });
    };
    add(tr("Picture"), Panel::Picture);
    for (const Page::Part& part : page().parts())
        add(part.title, part.panel);
}

const Workspace::TabPage& Workspace::shown() const {
    return m_tabPages.at(m_chooser->chosen());
}

bool Workspace::hasTab(const PageId& id) const {
    return std::ranges::any_of(m_tabPages, [&](const TabPage& each) {
        return each.type.id == id.word && each.type.applies(m_session.study().settings().parameters);
    });
}

void Workspace::setTab(const PageId& id) {
    if (hasTab(id))
        m_chooser->choose(indexOf(id));
}

QList<QAction*> Workspace::tabActions() const {
    return m_chooser->tabActions();
}

QList<Page*> Workspace::allPages() const {
    QList<Page*> all{m_picturePage};
    for (const TabPage& each : m_tabPages)
        all << each.page;
    return all;
}

Activity& Workspace::activity() const {
    if (pageType().showsScan)
        return m_session.scan();
    return m_session.shownStudy();
}

void Workspace::maximize(std::optional<Panel> panel) {
    m_maximized = pageType().hasPicture ? panel : std::nullopt;
    showPanels();
}

void Workspace::setDetails(bool open) {
    m_details = open;
    layOutPages();
}

void Workspace::setHiddenParts(const HiddenParts& hidden) {
    m_hidden = hidden;
    m_chooser->setHidden(hidden.tabs);
    for (PlotView* plot : findChildren<PlotView*>()) {
        plot->setAnswersHidden(hidden.markers);
        plot->setDataHidden(hidden.data);
    }
    layOutPages();
}

void Workspace::layOutPages() {
    for (Page* each : allPages())
        each->setLayout({m_maximized, m_picture->isSquare(), m_details, each == &page(), m_hidden});
}

void Workspace::showPanels() {
    // Hiding comes first, or the window would grow to hold the old page and the new one.
    for (const TabPage& other : m_tabPages)
        if (other.page != &page())
            other.page->widget()->hide();
    const bool hasPicture = pageType().hasPicture;
    m_picture->setVisible(hasPicture && m_maximized.value_or(Panel::Picture) == Panel::Picture);
    page().widget()->show();
    m_stack->setVisible(m_maximized != Panel::Picture);
    layOutPages();
    m_maximizeButton->setVisible(hasPicture && !m_maximized);
    m_restoreButton->setVisible(m_maximized.has_value());
    emit panelsChanged();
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
    return page().enlarge({});
}

void Workspace::maximizeAtHand() {
    if (page().enlarge([this](const QWidget* widget) { return isAtHand(widget); }))
        return;
    Panel chosen = isAtHand(m_picture) ? Panel::Picture : Panel::Page;
    for (const Page::Part& part : page().parts())
        if (isAtHand(part.widget))
            chosen = part.panel;
    maximize(chosen);
}

void Workspace::arrange(const ViewSetup& setup) {
    setTab(setup.tab);
    maximize(setup.maximized);
    for (Page* each : allPages())
        each->arrange(setup);
}

ViewSetup Workspace::arrangement() const {
    ViewSetup setup;
    setup.study = m_session.study().settings();
    setup.start = Start::Nothing;
    setup.tab = tab();
    setup.maximized = m_maximized;
    setup.control = m_session.control();
    for (const Page* each : allPages())
        each->describe(setup);
    return setup;
}

void Workspace::setLessonCard(QWidget* card) {
    if (m_card && m_card != card) {
        m_card->hide();
        m_card->deleteLater();
    }
    m_card = card;
    if (card == nullptr)
        return;
    m_layout->insertWidget(0, card);
    card->show();
}

void Workspace::placePicture(bool reset) {
    const bool beside = m_picture->isSquare();
    const Qt::Orientation orientation = beside ? Qt::Horizontal : Qt::Vertical;
    if (!reset && m_splitter->orientation() == orientation)
        return;
    // Stacking comes first, or the window would grow to hold the picture and two plots in a row.
    layOutPages();
    m_splitter->setOrientation(orientation);
    // Sizes this large act as proportions.
    m_splitter->setSizes(beside ? QList{5000, 5000} : QList{4000, 6000});
    m_usualSplit.clear();
    sharePictureRoom();
}

void Workspace::sharePictureRoom() {
    if (pageType().hasLargePicture == !m_usualSplit.isEmpty())
        return;
    if (!m_usualSplit.isEmpty()) {
        m_splitter->restoreState(std::exchange(m_usualSplit, {}));
        return;
    }
    m_usualSplit = m_splitter->saveState();
    m_splitter->setSizes({6200, 3800});
}

QByteArray Workspace::splitterState() const {
    return m_usualSplit.isEmpty() ? m_splitter->saveState() : m_usualSplit;
}

void Workspace::resetLayout() {
    placePicture(true);
    maximize({});
}

void Workspace::restoreSplitter(const QByteArray& state) {
    m_splitter->restoreState(state);
    m_usualSplit.clear();
    placePicture(false);
    sharePictureRoom();
}

QList<ExportItem> Workspace::figures() const {
    QList<ExportItem> items = m_picturePage->figures();
    // A study by another method than the default one runs only once its tab has been opened.
    for (const auto& [type, each] : m_tabPages)
        if (const StudyController& study = m_session.studyBy(type.method);
            hasTab(type.id) && (&study == &m_session.study() || each == &page() || study.study()))
            items += each->figures();
    return items;
}

ExportItem Workspace::figureAtHand() const {
    const auto widgetOf = [](const ExportItem& item) { return dynamic_cast<const QWidget*>(item.figure); };
    const QList<ExportItem> items = page().figures() + m_picturePage->figures();
    for (const ExportItem& item : items)
        if (isAtHand(widgetOf(item)))
            return item;
    for (const ExportItem& item : items)
        if (widgetOf(item) && widgetOf(item)->isVisible())
            return item;
    return items.first();
}

} // namespace lrperc
