#pragma once

#include "app/gui/session/Session.h"
#include "engine/picture/PictureSource.h"
#include "widgets/controls/HiddenParts.h"
#include "widgets/export/Export.h"
#include "widgets/traces/PinOverlay.h"

namespace lrperc {

class AdviceButtons;
class PicturePanel;

/// What a page connects itself to.
struct PageContext {
    Session& session;
    PicturePanel& picture; ///< Several pages stand beside this one picture of a realization.
    QString id = {};       ///< This is the PageType::id of the page.
};

/// How the window presents its pages at the moment.
struct PageLayout {
    std::optional<Panel> maximized;
    bool besidePicture =
        false;            ///< Whether the page has a tall place beside the picture, and not a wide one below.
    bool details = false; ///< Whether the exponents and details are open.
    bool isOpen = false;  ///< Whether this is the chosen page, even if a maximized picture hides it.
    HiddenParts hidden = {};
};

/// One view within a tab. Its constructor makes a panel and connects that to the session. Only figures() has
/// to be written; the rest is for pages that have more to offer.
class Page : public QObject {
    Q_OBJECT

public:
    /// A part that can fill the window alone.
    struct Part {
        Panel panel;
        QString title;
        const QWidget* widget = nullptr;
    };
    /// Tells whether a widget is hovered or, while the pointer is elsewhere, has the keyboard.
    using PointedTest = std::function<bool(const QWidget*)>;

    /// Returns the panel. The window puts it into a layout, and so owns it.
    QWidget* widget() const { return m_widget; }

    /// Returns the figures to export, each with what it was computed from.
    virtual QList<ExportItem> figures() const = 0;
    /// Returns what the page has measured, as short lines in markup for a student's answers. By default that
    /// is the threshold.
    virtual QStringList readings() const;
    /// Tells whether curves on screen can be seen to cross at this threshold.
    virtual bool showsCrossingAt(const Estimates& /*result*/) const { return false; }
    virtual void showPins(const ShownPins& /*pins*/) {}
    /// Carries out the Step command. By default it adds a realization to the study, and moves the picture on.
    virtual void step();
    /// Starts or stops the page's animation, which by default is that of the picture.
    virtual void setPlaying(bool playing);
    virtual bool isPlaying() const;

    /// Takes its own settings from a view, such as that of a lesson.
    virtual void arrange(const ViewSetup& /*setup*/) {}
    /// Writes those settings into a view.
    virtual void describe(ViewSetup& /*setup*/) const {}
    /// Stops what plays, and undoes what was zoomed, dragged or switched.
    virtual void reset() {}

    virtual void setLayout(const PageLayout& /*layout*/) {}
    /// Returns what the Maximize menu offers besides the picture.
    virtual QList<Part> parts() const;
    /// Lets a page without the picture enlarge the part that is pointed at or, with no test, show all again.
    /// Returns whether anything changed.
    virtual bool enlarge(const PointedTest& /*isPointedAt*/) { return false; }

signals:
    /// The user has done something elsewhere that this page is to show.
    void openingRequested();

protected:
    Page(const PageContext& context, QWidget* widget)
        : m_session(context.session), m_picture(context.picture), m_widget(widget) {}

    Session& session() const { return m_session; }
    /// Calls `update` now, and whenever the estimates change or are cleared.
    void followEstimates(AnalysisController& analysis, const std::function<void()>& update);
    /// Moves the pictured control to a value that was dragged on a plot.
    void moveControl(double control) const;
    /// Shows the failures of a panel that computes on demand.
    void reportFailuresOf(const OnDemandPanel& panel) const;
    /// Returns what the study by the default method was computed from.
    Provenance originOfStudy() const;

private:
    Session& m_session;
    PicturePanel& m_picture;
    QWidget* m_widget;
};

/// What a page draws of the pinned runs.
enum class PinUse {
    None,
    Curves,     ///< It draws the curves of pins by its own method.
    Thresholds, ///< It draws the thresholds of pins by any method.
};

/// Names a tab. Each asks a student's question, and holds the pages that answer it.
enum class Question { Threshold, Sizes, Reach, Exponents, Sigma, Method };

struct TabType {
    Question question;
    QString title;
    QString tip;
};

/// Returns the tabs in the order of their questions, with their texts in the present language.
std::vector<TabType> tabTypes();

/// What the window knows of a page before it is made. Tabs, shortcuts, menus, lessons and exports read it.
struct PageType {
    QString id; ///< Lessons name the page by this word, so it never changes.
    QString title;
    QString tip;
    Page* (*make)(const PageContext& context) = nullptr;
    Question question = Question::Method;
    /// Tells whether the page has anything to show for a study. Without this test it always has.
    std::function<bool(const Parameters& parameters)> appliesTo = {};
    /// While the page is shown, the controls stand for the study by this method.
    StudyMethod method = defaultMethod().id;
    bool showsScan = false; ///< Whether the controls stand for the scan instead.
    bool hasPicture = false;
    bool hasLargePicture = false; ///< Whether the picture is the main thing, and gets most of the room.
    PinUse pins = PinUse::None;
    QString whyAbsent = {}; ///< The window says this when a change of model takes the open page away.

    bool applies(const Parameters& parameters) const;
};

/// Serves as PageType::make.
template <class PageClass>
Page* makePage(const PageContext& context) {
    return new PageClass(context);
}

/// Returns all pages in the order that they have within their tabs, with their texts in the present language.
std::vector<PageType> pageTypes();
/// Adds a page after the others. Call it before any lesson is read or any window is made.
void registerPage(PageType (*page)());
/// Returns the first page that shows the study by a method, or the scan.
PageId pageShowing(StudyMethod method, bool scan = false);

/// Makes the picture, which is no tab but takes part in views and exports as a page does.
Page* makePicturePage(const PageContext& context);
/// Lets the session carry out what the buttons advise.
void offerAdvice(AdviceButtons& buttons, Session& session);
/// Returns what the realizations of a study are drawn from.
PictureSource pictureSourceOf(const StudySettings& settings);

/// Returns an item for each of these figures. `panel` computes them, if that is done only on demand.
template <class Figures>
QList<ExportItem> exportItems(const Figures& figures, const std::function<Provenance()>& origin,
                              OnDemandPanel* panel = nullptr) {
    QList<ExportItem> items;
    for (const Figure* figure : figures)
        items.append({figure, origin, panel});
    return items;
}

/// Returns a queue for the work that the signal `wanted` asks for. The panel learns if that work fails.
template <class PanelClass, class Signal>
JobQueue* queueFor(PanelClass& panel, Signal wanted, JobPolicy policy = JobPolicy::interactive()) {
    auto* jobs = new JobQueue(policy, &panel);
    QObject::connect(&panel, wanted, jobs, [&panel] { panel.setFailure({}); });
    QObject::connect(jobs, &JobQueue::failed, &panel, [jobs, &panel](const QString& message) {
        if (jobs->idle())
            panel.setFailure(message);
    });
    return jobs;
}

} // namespace lrperc
