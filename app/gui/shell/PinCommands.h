#pragma once

#include "app/gui/session/PinController.h"
#include "widgets/export/Export.h"
#include "widgets/traces/PinOverlay.h"

#include <QObject>

class QMenu;

namespace lrperc {

class MainWindow;
class PinBar;
class SideBySideDialog;
struct Actions;

/// Returns the pins that have been analysed. Each caption has the declared parameters, and as much more as
/// tells its run from `present` and from the other pins.
ShownPins captionedPins(const std::vector<PinController::Entry>& entries, const RunResult& present);

/// The Compare menu. It also keeps the plots, the bar under them and the table in step with the pins.
class PinCommands : public QObject {
    Q_OBJECT

public:
    PinCommands(MainWindow& window, const Actions& actions);

    void fill(QMenu& menu);

private:
    /// Returns what the pins are compared with: the shown study, or the scan's row nearest to its σ.
    RunResult presentResult() const;
    QString whyNotDrawn(const ShownPin& pin) const;
    void showPins();
    void openTable();
    void fillTable();

    MainWindow& m_window;
    const Actions& m_actions;
    PinController& m_pins;
    PinBar* m_bar;
    SideBySideDialog* m_table = nullptr; ///< It is made when it is first opened.
    ShownPins m_all;
    ShownPins m_drawn;
};

} // namespace lrperc
