#include "widgets/controls/ProgressView.h"

#include "engine/text/Format.h"
#include "widgets/controls/ValueField.h"
#include "widgets/theme/Layouts.h"
#include "widgets/theme/Markup.h"

#include <QLabel>
#include <QProgressBar>

namespace lrperc {
namespace {

constexpr int progressSteps = 200;

QString rateText(double rate) {
    constexpr double wholeFrom = 100;
    return rate < wholeFrom ? fieldText(rate, 3) : displayLocale().toString(qRound64(rate));
}

} // namespace

ProgressView::ProgressView(QWidget* parent) : QWidget(parent), m_text(new QLabel), m_bar(new QProgressBar) {
    m_text->setObjectName("status");
    m_text->setTextFormat(Qt::PlainText);
    m_text->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_bar->setRange(0, progressSteps);
    m_bar->setTextVisible(false);
    m_bar->setFixedSize(140, fontMetrics().height() * 2 / 3);
    explain(m_bar, tr("Progress"), tr("How much of the target is done."));
    setLayout(rowOf({{m_text, 1}, m_bar}, noMargins()));
}

QString ProgressView::stateText(const Progress& progress) {
    switch (progress.state) {
    case RunState::Idle:
        return tr("Ready");
    case RunState::Running:
        return progress.task.isEmpty() ? tr("Running") : progress.task;
    case RunState::Paused:
        return tr("Paused");
    case RunState::Finished:
        break;
    }
    return tr("Finished");
}

void ProgressView::setProgress(const Progress& progress) {
    QStringList parts{stateText(progress)};
    if (progress.counted) {
        QString count = displayLocale().toString(static_cast<qulonglong>(progress.fewest));
        if (progress.most != progress.fewest)
            count += u'–' + displayLocale().toString(static_cast<qulonglong>(progress.most));
        parts.append((m_countsClusters  ? tr("Clusters per cut-off: %1")
                      : progress.sweeps ? tr("Sweeps per size: %1")
                      : progress.nested ? tr("Nested samples per size: %1")
                                        : tr("Realizations per size: %1"))
                         .arg(count));
        if (progress.state == RunState::Running && progress.rate > 0)
            parts.append(tr("%1 per second").arg(rateText(progress.rate)));
    }
    if (progress.state == RunState::Running && progress.secondsLeft)
        parts.append(tr("about %1 left").arg(formatDuration(*progress.secondsLeft)));
    m_text->setText(parts.join("   ·   "));

    const bool finished = progress.state == RunState::Finished;
    m_bar->setVisible(finished || progress.fraction);
    m_bar->setValue(qRound(progressSteps * (finished ? 1 : std::min(1.0, progress.fraction.value_or(0)))));
}

} // namespace lrperc
