#pragma once

#include "app/gui/pages/Page.h"

#include <QWidget>

class QTabBar;
class QToolButton;

namespace lrperc {

/// Shows a tab for each question and, below it, a button for each page that answers the chosen one. A tab
/// opens the page that it had last. Pages are numbered as in pageTypes().
class PageChooser : public QWidget {
    Q_OBJECT

public:
    /// `corner` stands at the far end of the row of buttons.
    explicit PageChooser(QLayout* corner);

    std::size_t chosen() const { return m_chosen; }
    void choose(std::size_t page);
    /// Makes a page the one that its tab opens next.
    void prefer(std::size_t page);
    /// Says which pages are on offer. The first page always is, and takes over from a chosen one that is not.
    void offer(const std::vector<bool>& offered);
    /// Returns a command for each tab, which in the open tab goes on to its next page. Ctrl+1, Ctrl+2 and so
    /// on follow the order of the tabs that are visible.
    const QList<QAction*>& tabActions() const { return m_actions; }

signals:
    void chosenChanged();

private:
    struct Choice {
        int tab = 0;
        QToolButton* button = nullptr;
        bool offered = true;
    };

    /// Returns the offered pages of a tab.
    std::vector<std::size_t> pagesOf(int tab) const;
    void openTab(int tab);
    void refresh();

    QTabBar* m_tabs;
    std::vector<Choice> m_choices;
    QList<QAction*> m_actions;
    std::vector<std::size_t> m_preferred; ///< It has a page for each tab.
    std::size_t m_chosen = 0;
};

} // namespace lrperc
