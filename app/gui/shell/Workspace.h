#pragma once

#include "app/gui/pages/Page.h"

#include <QPointer>
#include <QWidget>
#include <array>

class QMenu;
class QSplitter;
class QToolButton;
class QVBoxLayout;

namespace lrperc {

class PageChooser;
class Pages;

/// The tabs and their pages, to the right of the controls. In the names of its functions, a tab is a page.
class Workspace : public QWidget {
    Q_OBJECT

public:
    explicit Workspace(Session& session);

    QSplitter* splitter() const { return m_splitter; }

    PageId tab() const { return pageType().id; }
    /// Does nothing for a tab that the system lacks.
    void setTab(const PageId& id);
    bool hasTab(const PageId& id) const;
    static QString tabTitle(const PageId& id);
    /// Returns PageChooser::tabActions().
    QList<QAction*> tabActions() const;

    /// Returns the page that is shown.
    Page& page() const { return *shown().page; }
    const PageType& pageType() const { return shown().type; }
    Page& page(const PageId& id) const { return *m_tabPages.at(indexOf(id)).page; }
    /// Returns the picture and all pages.
    QList<Page*> allPages() const;
    PicturePanel& picture() const { return *m_picture; }
    /// Returns what Run and Undo act on while this page is shown.
    Activity& activity() const;

    std::optional<Panel> maximized() const { return m_maximized; }
    void maximize(std::optional<Panel> panel);
    /// Maximizes the panel that is hovered or, while the pointer is elsewhere, has the keyboard.
    void maximizeAtHand();
    /// Returns false if no panel was maximized.
    bool restorePanels();
    void setDetails(bool open);
    void setHiddenParts(const HiddenParts& hidden);

    /// Takes the parts of a setup that concern the panels.
    void arrange(const ViewSetup& setup);
    ViewSetup arrangement() const;
    /// Takes ownership, and deletes the card before it.
    void setLessonCard(QWidget* card);
    void resetLayout();
    /// Returns the state of splitter() that pages without a large picture have.
    QByteArray splitterState() const;
    /// Takes such a state, unless that was for a picture of another shape.
    void restoreSplitter(const QByteArray& state);

    QList<ExportItem> figures() const;
    /// Returns the hovered or focused figure, otherwise the first visible one.
    ExportItem figureAtHand() const;

    // These three are released, and defined in resources/compat.
    /// Returns the index of the tab at which a click opens this page. It makes the page the next one of that
    /// tab.
    static int placeOf(const PageId& id);
    const Pages& pages() const;
    static const std::array<Tab, 8> tabs;

signals:
    void tabChanged();
    /// Other panels have come into view.
    void panelsChanged();
    /// It brings a line of plain text for the status bar.
    void noticed(const QString& message);

private:
    struct TabPage {
        PageType type;
        Page* page;
    };

    const TabPage& shown() const;
    /// Returns the place of a page in pageTypes().
    static std::size_t indexOf(const PageId& id);
    void connectCornerButtons();
    void openChosenPage();
    /// Offers the pages that apply to the present model.
    void offerTabs();
    void layOutPages();
    void fillMaximizeMenu(QMenu& menu);
    void showPanels();
    /// Puts a square picture beside the plots and any other above them, sharing the room anew if `reset` or
    /// if it moves.
    void placePicture(bool reset);
    /// Enlarges the picture for a page that asks for that, and undoes it for the others.
    void sharePictureRoom();
    bool isAtHand(const QWidget* widget) const;

    Session& m_session;
    PicturePanel* m_picture;
    Page* m_picturePage;
    std::vector<TabPage> m_tabPages;
    QVBoxLayout* m_layout;
    QSplitter* m_splitter;
    QWidget* m_stack;
    QToolButton* m_maximizeButton;
    QToolButton* m_restoreButton;
    PageChooser* m_chooser;
    /// While a page has a large picture, this is the splitter's state of the others.
    QByteArray m_usualSplit;
    QPointer<QWidget> m_card;
    std::optional<Panel> m_maximized;
    bool m_details = false;
    HiddenParts m_hidden;
};

} // namespace lrperc
