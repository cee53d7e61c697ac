#pragma once

#include "app/gui/session/ViewSetup.h"
#include "app/gui/session/AnalysisController.h"
#include "app/gui/session/FileController.h"
#include "app/gui/session/PinController.h"

namespace lrperc {

/// All that is open and all that runs. It has no widgets, and outlives the windows that show it.
class Session : public QObject {
    Q_OBJECT

public:
    Session();
    ~Session() override;

    StudyController& study() { return m_study; }
    /// The study of the same σ and parameters by growth. It catches up with study() when it is shown.
    StudyController& growth() { return m_growth; }
    AnalysisController& growthAnalysis() { return m_growthAnalysis; }
    StudyController& studyBy(StudyMethod method) {
        return method == StudyMethod::Growth ? m_growth : m_study;
    }
    /// Returns the study that the controls, the estimates and the advice stand for.
    StudyController& shownStudy() { return studyBy(m_shownMethod); }
    AnalysisController& shownAnalysis() {
        return m_shownMethod == StudyMethod::Growth ? m_growthAnalysis : m_analysis;
    }
    ScanController& scan() { return m_scan; }
    AnalysisController& analysis() { return m_analysis; }
    FileController& files() { return m_files; }
    PinController& pins() { return m_pins; }
    const System& system() const { return systemOf(m_study.settings().parameters.model); }
    /// Returns the largest value that the control can take in the open study.
    double maxControl() const { return maxControlOf(m_study.settings().parameters); }

    /// The value of C, p or K that is pictured. Until it is set, it follows the threshold, or else the middle
    /// of the window.
    double control() const { return m_control; }
    /// Throws an InputError.
    void setControl(double control);
    /// Returns whether the control stays where it was set.
    bool isControlHeld() const { return m_controlSetFor == system().model(); }
    /// Lets the control follow the threshold again.
    void releaseControl();

    /// Chooses shownStudy(). While that is growth, the crossings follow its σ and parameters, and both run.
    void showMethod(StudyMethod method);
    /// Chooses the method of the scan, where the system allows it. The scan by the other method is kept.
    void setScanMethod(StudyMethod method);
    StudyMethod scanMethod() const { return systemOf(m_scan.header().model).method(); }

    /// Starts a study of that system with the settings that it had last. Throws an InputError.
    void setModel(Model model);
    /// Takes the parts of a setup that are not the window's own. Throws an InputError.
    void start(const ViewSetup& setup);
    /// Does what the analysis advises. If that is impossible, it emits failed() and changes nothing.
    void takeAdvice(Advice advice);
    /// Makes a row of the scan the open study. Throws an InputError.
    void explore(double sigma);

signals:
    void controlChanged();
    // These pass on the signals of shownStudy() and shownAnalysis(). All come when the other study is shown.
    void shownReplaced();
    void shownSettingsChanged();
    void shownStateChanged();
    void shownEstimatesChanged();
    void failed(const QString& message);

private:
    void followStudy();
    void relaySignals(StudyController& study, AnalysisController& analysis);
    /// Gives the crossings the system, σ and parameters of growth.
    void followGrowth();
    /// Gives the scan the system of the study, under the chosen method.
    void guideScan();
    void prepareForScan(Model model);
    void reportFailure(const std::function<void()>& request);

    StudyController m_study;
    StudyController m_growth{Model::ChainGrowth};
    ScanController m_scan;
    AnalysisController m_analysis{m_study};
    AnalysisController m_growthAnalysis{m_growth};
    FileController m_files{m_study, m_growth, m_scan};
    PinController m_pins;
    StudyMethod m_shownMethod = StudyMethod::Crossing;
    StudyMethod m_scanMethod = StudyMethod::Crossing;
    double m_control = 0;
    std::optional<Model> m_controlSetFor;
    std::optional<Grid> m_controlGrid; ///< The window in whose middle it was last put.
};

} // namespace lrperc
