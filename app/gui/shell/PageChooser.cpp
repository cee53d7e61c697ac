#include "app/gui/shell/PageChooser.h"

#include "app/gui/shell/Actions.h"
#include "widgets/theme/Layouts.h"
#include "widgets/theme/Markup.h"

#include <QAction>
#include <QTabBar>
#include <QToolButton>

namespace lrperc {

PageChooser::PageChooser(QLayout* corner)
    : m_tabs(described(new QTabBar, "tabs", tr("Questions"),
                       tr("Each tab asks one question of the same simulation."))) {
    m_tabs->setExpanding(false);
    m_tabs->setDrawBase(false);
    for (const TabType& type : tabTypes()) {
        const int tab = m_tabs->addTab(type.title);
        m_tabs->setTabToolTip(tab, type.tip);
        connect(m_actions.emplace_back(new QAction(type.title, this)), &QAction::triggered, this,
                [this, tab] {
                    const std::vector<std::size_t> pages = pagesOf(tab);
                    const auto open = std::ranges::find(pages, m_chosen);
                    if (open != pages.end())
                        prefer(open + 1 == pages.end() ? pages.front() : *(open + 1));
                    openTab(tab);
                });
    }
    m_preferred.resize(m_actions.size());
    connect(m_tabs, &QTabBar::currentChanged, this, &PageChooser::openTab);
    connect(m_tabs, &QTabBar::tabBarClicked, this, &PageChooser::openTab);

    QList<BoxPart> buttons;
    for (const PageType& type : pageTypes()) {
        auto* button = described(new QToolButton, "view-" + type.id, type.title, type.tip);
        button->setText(type.title);
        button->setCheckable(true);
        button->setAutoRaise(true);
        connect(button, &QToolButton::clicked, this, [this, page = m_choices.size()] { choose(page); });
        m_choices.push_back({static_cast<int>(type.question), button});
        buttons << button;
    }
    setLayout(columnOf({m_tabs, rowOf(buttons << spareRoom << corner, noMargins(2))}, noMargins(2)));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    refresh();
}

std::vector<std::size_t> PageChooser::pagesOf(int tab) const {
    std::vector<std::size_t> pages;
    for (std::size_t page = 0; page < m_choices.size(); ++page)
        if (m_choices[page].tab == tab && m_choices[page].offered)
            pages.push_back(page);
    return pages;
}

void PageChooser::openTab(int tab) {
    if (const std::vector<std::size_t> pages = pagesOf(tab); !pages.empty())
        choose(std::ranges::count(pages, m_preferred[tab]) > 0 ? m_preferred[tab] : pages.front());
}

void PageChooser::prefer(std::size_t page) {
    m_preferred[m_choices.at(page).tab] = page;
}

void PageChooser::choose(std::size_t page) {
    prefer(page);
    const bool changed = std::exchange(m_chosen, page) != page;
    refresh();
    if (changed)
        emit chosenChanged();
}

void PageChooser::offer(const std::vector<bool>& offered) {
    for (std::size_t page = 0; page < m_choices.size(); ++page)
        m_choices[page].offered = offered[page];
    choose(offered[m_chosen] ? m_chosen : 0);
}

void PageChooser::refresh() {
    const QSignalBlocker quiet(m_tabs);
    const int open = m_choices[m_chosen].tab;
    int visible = 0;
    for (int tab = 0; tab < m_tabs->count(); ++tab) {
        const bool offered = !pagesOf(tab).empty();
        if (m_tabs->isTabVisible(tab) != offered)
            m_tabs->setTabVisible(tab, offered);
        m_actions[tab]->setVisible(offered);
        m_actions[tab]->setShortcuts(shortcutsFor(offered ? QString("Ctrl+%1").arg(++visible) : QString()));
    }
    m_tabs->setCurrentIndex(open);
    // Hiding comes first, or the window would grow to hold the buttons of two tabs.
    for (const bool showing : {false, true})
        for (std::size_t page = 0; page < m_choices.size(); ++page) {
            const Choice& choice = m_choices[page];
            choice.button->setChecked(page == m_chosen);
            if (showing == (choice.tab == open && choice.offered))
                choice.button->setVisible(showing);
        }
}

} // namespace lrperc
