#pragma once

#include "engine/model/Estimate.h"

#include <QWidget>
#include <map>

namespace lrperc {

/// A column with one button for each piece of advice. It hides when there is none.
class AdviceButtons : public QWidget {
    Q_OBJECT

public:
    /// `prefix` goes before the object names of the buttons.
    explicit AdviceButtons(const QString& prefix, QWidget* parent = nullptr);

    void setAdvice(const AdviceSet& advice);
    /// Disables the buttons that would only start what is running already.
    void setRunning(bool running);

signals:
    void chosen(lrperc::Advice advice);

private:
    std::map<Advice, QWidget*> m_buttons;
};

} // namespace lrperc
