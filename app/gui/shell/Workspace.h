#pragma once

#include "app/gui/pages/Pages.h"

#include <QPointer>
#include <QWidget>

class QMenu;
class QSplitter;
class QTabBar;
class QToolButton;
class QVBoxLayout;

namespace lrperc {

/// The tabs and their panels, to the right of the controls.
class Workspace : public QWidget {
    Q_OBJECT

public:
    explicit Workspace(Session& session);

    const Pages& pages() const { return m_pages; }
    QSplitter* splitter() const { return m_splitter; }

    Tab tab() const;
    /// Does nothing for a tab that the system lacks.
    void setTab(Tab tab);
    bool hasTab(Tab tab) const;
    static QString tabTitle(Tab tab);
    /// The tab bar shows the tabs in this order.
    static constexpr std::array tabs{Tab::Curves,   Tab::Largest, Tab::Clusters,     Tab::Drift,
                                     Tab::Collapse, Tab::Growth,  Tab::PhaseDiagram, Tab::Algorithm};
    /// Returns the index of a tab in the tab bar.
    static int placeOf(Tab tab);

    std::optional<Panel> maximized() const { return m_maximized; }
    void maximize(std::optional<Panel> panel);
    /// "At hand" is what lies under the pointer, or else has the keyboard.
    void maximizeAtHand();
    /// Returns false if no panel was maximized.
    bool restorePanels();

    /// Takes the parts of a setup that concern the panels.
    void arrange(const ViewSetup& setup);
    ViewSetup arrangement() const;
    /// Takes ownership, and deletes the card before it.
    void setLessonCard(QWidget* card);
    void resetLayout();
    /// Takes a saved state of splitter(), unless that was for a picture of another shape.
    void restoreSplitter(const QByteArray& state);

    QList<ExportItem> figures() const;
    /// Or else the first one in view.
    ExportItem figureAtHand() const;

signals:
    void tabChanged();
    /// A line for the status bar, in plain text.
    void noticed(const QString& message);

private:
    QLayout* makeTabRow();
    void fillMaximizeMenu(QMenu& menu);
    void showPanels();
    /// Puts a square picture beside the plots and any other above them, sharing the room anew if `reset` or
    /// if it moves.
    void placePicture(bool reset);
    bool isAtHand(const QWidget* widget) const;
    bool hasPicture() const {
        return tab() == Tab::Curves || tab() == Tab::Largest || tab() == Tab::Clusters;
    }

    Session& m_session;
    Pages m_pages;
    QVBoxLayout* m_layout;
    QTabBar* m_tabs;
    QSplitter* m_splitter;
    QWidget* m_stack;
    QToolButton* m_maximizeButton;
    QToolButton* m_restoreButton;
    QPointer<QWidget> m_card;
    std::optional<Panel> m_maximized;
};

} // namespace lrperc
