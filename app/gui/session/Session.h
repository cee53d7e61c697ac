#pragma once

#include "app/gui/session/AnalysisController.h"
#include "app/gui/session/FileController.h"
#include "app/gui/session/JointSearch.h"
#include "app/gui/session/PinController.h"
#include "app/gui/session/ViewSetup.h"

namespace lrperc {

/// Calls `update` now and at every signal, so that a view made at any time shows the present state.
template <class Sender, class Signal, class Update>
void follow(Sender* sender, Signal signal, QObject* view, const Update& update) {
    QObject::connect(sender, signal, view, update);
    update();
}

/// Rounds a value of the control to four digits, or to more if this window of the control needs them.
double roundedControl(double control, const Grid& window);

/// All that is open and all that runs: one model, a study of it by each method, the scans and the pins. An
/// edit of any study sets the model, and the others follow. It has no widgets, and outlives the windows that
/// show it.
class Session : public QObject {
    Q_OBJECT

public:
    Session();
    ~Session() override;

    const ModelSettings& model() const { return m_model; }
    /// Returns the study of each method, the default one first.
    std::vector<StudyController*> studies() const;
    StudyController& studyBy(StudyMethod method) const { return runBy(method).study; }
    AnalysisController& analysisBy(StudyMethod method) const { return runBy(method).analysis; }
    /// Returns the study by the default method, which every system has.
    StudyController& study() const { return m_runs.front()->study; }
    AnalysisController& analysis() const { return m_runs.front()->analysis; }
    /// Returns the study that the controls, the estimates and the advice stand for.
    StudyController& shownStudy() const { return m_shown->study; }
    AnalysisController& shownAnalysis() const { return m_shown->analysis; }
    /// Returns what the study by a method is run with, and what it has found so far.
    RunResult resultBy(StudyMethod method) const;
    /// Returns the estimates of a search by another method, if the shown study is a search too and has the
    /// less precise threshold.
    std::optional<Estimates> betterEstimates() const;
    JointSearch& search() { return m_search; }
    ScanController& scan() { return m_scan; }
    FileController& files() { return m_files; }
    PinController& pins() { return m_pins; }
    const System& system() const { return systemOf(m_model.system); }
    /// Returns the largest value that the control can take in the open study.
    double maxControl() const { return maxControlOf(study().settings().parameters); }

    /// Returns the value of C, p or K that is pictured. Until it is set, it follows the threshold, or else
    /// the middle of the window.
    double control() const { return m_control; }
    /// Throws an InputError.
    void setControl(double control);
    /// Returns whether the control stays where it was set.
    bool isControlHeld() const { return m_controlSetFor == system().model(); }
    /// Lets the control follow the threshold again.
    void releaseControl();

    /// Chooses shownStudy(). Another method than the default one starts when it is shown, and the default one
    /// runs beside it for comparison.
    void showMethod(StudyMethod method);
    /// Chooses the method of the scan, where the system allows it. The scan by the other method is kept.
    void setScanMethod(StudyMethod method);
    /// Does the same for the scan in which each σ takes its best method. It has the place of the default
    /// method's scan. Throws an InputError.
    void setScanChoosesMethod(bool chooses);
    StudyMethod scanMethod() const { return systemOf(m_scan.header().model).method(); }

    /// Starts a study of that system with the settings that it had last. Throws an InputError.
    void setModel(Model model);
    /// Takes the parts of a setup that are not the window's own. Throws an InputError.
    void start(const ViewSetup& setup);
    /// Does what the analysis advises. If that is impossible, it emits failed() and changes nothing.
    void takeAdvice(Advice advice);
    /// Makes a row of the scan the open study. Throws an InputError.
    void explore(double sigma);
    /// Carries out a request, and emits failed() with what it throws.
    void attempt(const std::function<void()>& request);

    // These two are released, and defined in resources/compat. Use studyBy() and analysisBy().
    StudyController& growth() const;
    AnalysisController& growthAnalysis() const;

signals:
    void controlChanged();
    /// A file or a row of the scan has been opened in this activity, which should come into view.
    void opened(lrperc::Activity& activity);
    // These pass on the signals of shownStudy() and shownAnalysis(). All come when the other study is shown.
    void shownReplaced();
    void shownSettingsChanged();
    void shownStateChanged();
    void shownEstimatesChanged();
    void failed(const QString& message);

private:
    /// The study of one method, with its analysis.
    struct Run {
        explicit Run(Model model) : study(model) {}

        StudyController study;
        AnalysisController analysis{study};
    };

    static std::vector<std::unique_ptr<Run>> makeRuns();
    Run& runBy(StudyMethod method) const;
    void connectRun(Run& run);
    /// Makes the model that of this study, and has the others follow it.
    void takeModelOf(const StudyController& leader);
    /// Starts a study that has nothing to show. At its first start it takes the seed and threads of `other`.
    void startIfIdle(StudyController& study, const StudySettings& other);
    /// Moves the pictured control to the threshold, unless it is held.
    void followThreshold();
    /// Gives the scan the system of the study, under the chosen method.
    void guideScan();
    void prepareForScan(Model model);
    void showOpened(Activity& activity);

    std::vector<std::unique_ptr<Run>> m_runs = makeRuns();
    Run* m_shown = m_runs.front().get();
    ModelSettings m_model = modelOf(study().settings().parameters, {});
    bool m_following = false; ///< Whether the other studies are being given a new model.
    JointSearch m_search{studies()};
    ScanController m_scan;
    FileController m_files{studies(), m_scan};
    PinController m_pins;
    StudyMethod m_scanMethod = study().method();
    double m_control = 0;
    std::optional<Model> m_controlSetFor;
    std::optional<Grid> m_controlGrid; ///< This is the window in whose middle it was last put.
};

} // namespace lrperc
