#include "widgets/controls/EstimatesView.h"

#include "engine/statistics/StudyAnalysis.h"
#include "engine/text/Format.h"
#include "widgets/controls/AdviceButtons.h"
#include "widgets/controls/Labels.h"
#include "widgets/theme/Markup.h"

#include <QGridLayout>
#include <QToolButton>

namespace lrperc {
namespace {

QString textOrNothing(const std::optional<Estimate>& estimate) {
    return estimate ? estimateLabel(*estimate) : QString();
}

} // namespace

EstimatesView::EstimatesView(QWidget* parent)
    : QFrame(parent), m_layout(new QVBoxLayout(this)), m_meaning(new NoteLabel(NoteLabel::Tone::Plain)),
      m_headline(new QLabel), m_message(new NoteLabel(NoteLabel::Tone::Muted)),
      m_advice(new AdviceButtons({})),
      m_details(
          new Fold("detailsFold", tr("Exponents and details"),
                   tr("Shows or hides the exponents, the other estimates and which of them to quote."))),
      m_lines(new QGridLayout), m_quote(new NoteLabel(NoteLabel::Tone::Plain)),
      m_caveats(new NoteLabel(NoteLabel::Tone::Warning)), m_fit(new NoteLabel(NoteLabel::Tone::Muted)),
      m_differences(new NoteLabel(NoteLabel::Tone::Muted)) {
    setFrameShape(QFrame::StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    setAccessibleName(tr("Estimates"));
    m_meaning->setObjectName("thresholdMeaning");
    m_headline->setObjectName("threshold");
    m_headline->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_headline->setFocusPolicy(Qt::NoFocus);
    m_headline->setWordWrap(true);
    m_headline->setToolTip(tr(
        "The threshold, from where the curves cross. The number after ± is one standard error, and covers both noise and the drift with size."));
    m_message->setObjectName("message");
    m_layout->setContentsMargins(8, 6, 8, 6);
    m_layout->setSpacing(4);
    for (QWidget* part : QList<QWidget*>{m_meaning, m_headline, m_message, m_advice, m_details})
        m_layout->addWidget(part);
    makeDetails();
}

void EstimatesView::makeDetails() {
    m_quote->setObjectName("quote");
    m_caveats->setObjectName("caveats");
    m_differences->setObjectName("differences");
    m_fit->setObjectName("scalingFit");
    m_fit->setToolTip(markup::toHtml(tr(
        "The paper's fit of one polynomial to the curves of all sizes. Its errors cover the noise and the drift with size. A good fit has χ²/dof near 1 or below.")));
    m_lines->setVerticalSpacing(1);
    m_lines->setHorizontalSpacing(8);
    m_lines->setColumnStretch(1, 1);
    m_inverseNu = addLine("inverseNu");
    m_eta = addLine("eta");
    m_deltaEta = addLine("deltaEta");
    m_inverseNuFromRatio = addLine("inverseNuFromRatio");
    m_autocorrelation = addLine("autocorrelation");

    auto* layout = new QVBoxLayout(m_details->content());
    layout->setContentsMargins({});
    layout->addLayout(m_lines);
    for (QWidget* part : {m_quote, m_fit, m_differences, m_caveats})
        layout->addWidget(part);
}

QToolButton* EstimatesView::detailsButton() const {
    return m_details->button();
}

EstimatesView::Line EstimatesView::addLine(const QString& name) {
    const Line line{new QLabel, new QLabel};
    line.value->setObjectName(name);
    line.value->setTextInteractionFlags(Qt::TextSelectableByMouse);
    line.value->setFocusPolicy(Qt::NoFocus);
    const int row = m_lines->rowCount();
    m_lines->addWidget(line.name, row, 0);
    m_lines->addWidget(line.value, row, 1);
    line.show({}, {}, {});
    return line;
}

void EstimatesView::Line::show(const QString& nameText, const QString& valueText, const QString& tip) const {
    name->setText(markup::toHtml(nameText));
    value->setText(valueText);
    for (QLabel* label : {name, value}) {
        label->setToolTip(markup::toHtml(tip));
        label->setHidden(valueText.isEmpty());
    }
}

QString EstimatesView::headline(const System& system, const Estimates& estimates) {
    if (estimates.status == Status::NoCrossing)
        return tr("No crossing");
    if (!estimates.critical && !estimates.message.isEmpty())
        return tr("Undecided");
    const QString value = estimates.critical ? formatPlusMinus(*estimates.critical) : "…";
    return QString("%1_c = %2").arg(system.symbols().control, value);
}

void EstimatesView::setEstimates(const Parameters& parameters, const Estimates& estimates) {
    const System& system = systemOf(parameters.model);
    const bool awaited = estimates.critical || estimates.message.isEmpty();
    m_meaning->setMarkup(awaited ? system.wording(parameters).threshold : QString());
    m_headline->setText("<b><big>" + markup::toHtml(headline(system, estimates)) + "</big></b>");
    const QString origin = traitsOf(parameters).jump        ? tr("That is where an endless chain jumps.")
                           : estimates.noteOnEnds.isEmpty() ? tr("That is where the curves cross.")
                                                            : estimates.noteOnEnds;
    // What rules a threshold out is said before there are any data.
    const bool unstarted = estimates.message.isEmpty() && !parameters.sizes.empty();
    m_message->setMarkup(estimates.critical ? origin
                         : unstarted        ? whyNoThreshold(parameters)
                                            : estimates.message);
    showExponents(parameters, estimates);
    showFit(system.symbols().control + "_c", estimates.scalingFit);
    showAdvice(estimates);
}

void EstimatesView::showExponents(const Parameters& parameters, const Estimates& estimates) {
    const Symbols symbols = symbolsOf(parameters);
    const QString from = tr("1/ν from %1");
    m_inverseNu.show(
        from.arg(symbols.susceptibility), textOrNothing(estimates.inverseNu),
        tr("The curves steepen at the threshold as %1^{1/ν}; ν is the exponent of the correlation "
           "length.")
            .arg(symbols.size));
    m_inverseNuFromRatio.show(
        from.arg(symbols.ratio), textOrNothing(estimates.inverseNuFromRatio),
        tr("The same exponent from the slope of %1, with a correction to scaling.").arg(symbols.ratio));
    m_eta.show(symbols.power == "−σ" ? "η = 2 − σ + δη" : "η", textOrNothing(estimates.eta),
               tr("At the threshold %1 grows as %2^{2−η}.").arg(symbols.susceptibility, symbols.size));
    m_deltaEta.show("δη", textOrNothing(estimates.deltaEta),
                    tr("How far the power of %1 that makes the crossings most constant lies from %2.")
                        .arg(symbols.size, symbols.power));

    QStringList quote;
    if (estimates.critical)
        quote << tr("Quote %1_c = %2; the brackets give the error in the last digits.")
                     .arg(symbols.control, estimateLabel(*estimates.critical));
    if (estimates.inverseNu)
        quote << tr("1/ν says how fast the curves steepen with size: quote the one from %1.")
                     .arg(symbols.susceptibility);
    if (estimates.eta)
        quote << tr("η says how %1 grows with size.").arg(symbols.susceptibility);
    m_quote->setMarkup(quote.join(u' '));
    m_differences->setMarkup(
        estimates.critical && methodOf(parameters.model).hasCrossChecks
            ? tr("The other values are cross-checks. They differ because each feels the limited sizes in its own way: single crossings and the scaling fit are not extrapolated to infinite size.")
            : QString());
}

void EstimatesView::showAdvice(const Estimates& estimates) {
    QStringList caveats;
    for (const QString& caveat : estimates.caveats)
        caveats.append("⚠\u00a0" + caveat);
    m_caveats->setMarkup(caveats.join(u'\n'));
    const QString title = tr("Exponents and details");
    detailsButton()->setText(caveats.isEmpty() ? title : title + " ⚠");

    // The buttons stand under the text that advises them: the caveats, or else the message.
    if (m_details->isAncestorOf(m_advice) != estimates.critical.has_value()) {
        if (estimates.critical)
            m_details->content()->layout()->addWidget(m_advice);
        else
            m_layout->insertWidget(m_layout->indexOf(m_details), m_advice);
    }
    m_advice->setAdvice(estimates.advice);
}

void EstimatesView::showFit(const QString& threshold, const std::optional<ScalingFit>& fit) {
    if (!fit) {
        m_fit->setMarkup({});
        return;
    }
    const QStringList lines{
        tr("Scaling fit of order %1").arg(fit->order), threshold + " = " + estimateLabel(fit->critical),
        "1/ν = " + estimateLabel(fit->inverseNu), "χ²/dof = " + formatNumber(fit->chiSquarePerDof, 2)};
    m_fit->setMarkup(lines.join(u'\n'));
}

void EstimatesView::setAutocorrelationTime(std::optional<double> sweeps) {
    m_autocorrelation.show(
        "τ_{int}", sweeps ? tr("%1 sweeps").arg(formatNumber(*sweeps, 2)) : QString(),
        tr("The autocorrelation time of the largest size: successive sweeps resemble each other "
           "for about this long. The errors allow for it."));
}

} // namespace lrperc
