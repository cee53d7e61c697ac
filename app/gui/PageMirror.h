#pragma once

#include "app/gui/lessons/LinkedView.h"
#include "app/platform/WebPage.h"

#include <QTimer>

namespace lrperc {

/// Where a page takes its link, the text of its result, and what a screen reader should say at once.
struct PageOutlets {
    std::function<void(const QString& link)> showLink;
    std::function<void(const QString& text)> showResult;
    std::function<void(const QString& text)> readOut = webPage::readOut;
};

/// Keeps the address of a web page, and its text for screen readers, up to date with the window. It looks
/// whenever the window is painted, so a new control needs no code here, and an idle window costs nothing.
class PageMirror : public QObject {
public:
    /// `shown` returns the link of what the window shows, or throws.
    PageMirror(PageOutlets page, std::function<ShownLink()> shown);

    /// Follows this window in place of the one before.
    void watch(MainWindow& window);
    /// Notes that the user has entered an address. A bad one stays there until the view changes, so that it
    /// can be corrected, and a good one is replaced by the link of what it has opened.
    void noteEntered(bool good);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// Carries out the first request soon, and then at most one in each interval. Its timer stops when none
    /// is due.
    class Throttle {
    public:
        Throttle(std::chrono::milliseconds interval, std::function<void()> work);
        void request();

    private:
        QTimer m_timer;
        bool m_due = false;
    };

    void look();
    /// Returns nothing for a view that has no link, and then says so once.
    QString presentLink();
    void showLink();
    void showResult();
    void readOut(const QString& text);

    PageOutlets m_page;
    std::function<ShownLink()> m_shown;
    MainWindow* m_window = nullptr;
    std::optional<QString> m_link; ///< The address is left alone while the view has this link.
    bool m_fits = true;
    QString m_result;
    QString m_readOut;
    /// Safari allows about 100 changes of the address in 30 seconds.
    Throttle m_linkPace{std::chrono::milliseconds(500), [this] { showLink(); }};
    Throttle m_resultPace{std::chrono::seconds(1), [this] { showResult(); }};
    /// A key that is held down would otherwise queue up minutes of speech.
    Throttle m_speechPace{std::chrono::milliseconds(300), [this] { m_page.readOut(m_readOut); }};
};

} // namespace lrperc
