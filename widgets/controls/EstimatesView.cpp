#include "widgets/controls/EstimatesView.h"

#include "engine/text/Format.h"
#include "widgets/controls/AdviceButtons.h"
#include "widgets/controls/Labels.h"
#include "widgets/theme/Layouts.h"
#include "widgets/theme/Markup.h"

#include <QGridLayout>
#include <QTextDocumentFragment>
#include <QToolButton>

namespace lrperc {

Estimates withBetterThreshold(Estimates own, const std::optional<Estimates>& better) {
    if (better) {
        own.status = better->status;
        own.critical = better->critical;
        own.message = better->message;
    }
    return own;
}

QString methodNote(const Estimates& own, const std::optional<Estimates>& better) {
    const Estimates& best = better ? *better : own;
    if (!best.critical)
        return {};
    const QString method = methodOf(best.method).label();
    QString note =
        (best.sampling == Sampling::Nested ? EstimatesView::tr("Found by %1, with nested sampling.")
                                           : EstimatesView::tr("Found by %1."))
            .arg(method);
    if (better && own.critical)
        note +=
            u' ' + EstimatesView::tr("The curves shown here give %1.").arg(formatPlusMinus(*own.critical));
    return note;
}

EstimatesView::EstimatesView(QWidget* parent)
    : QFrame(parent), m_meaning(new NoteLabel("thresholdMeaning")), m_headline(new QLabel),
      m_message(new NoteLabel("message", NoteLabel::Tone::Muted)),
      m_method(new NoteLabel("thresholdMethod", NoteLabel::Tone::Muted)), m_advice(new AdviceButtons({})),
      m_details(
          new Fold("detailsFold", tr("Exponents and details"),
                   tr("Shows or hides the exponents, the other estimates and which of them to quote."))),
      m_lines(new QGridLayout), m_quote(new NoteLabel("quote")),
      m_caveats(new NoteLabel("caveats", NoteLabel::Tone::Warning)),
      m_fit(new NoteLabel("scalingFit", NoteLabel::Tone::Muted)),
      m_differences(new NoteLabel("differences", NoteLabel::Tone::Muted)),
      m_layout(columnOf({m_meaning, m_headline, m_message, m_method, m_advice, m_details},
                        {QMargins(8, 6, 8, 6), 4})) {
    setFrameShape(QFrame::StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    setAccessibleName(tr("Estimates"));
    m_headline->setObjectName("threshold");
    m_headline->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_headline->setFocusPolicy(Qt::NoFocus);
    m_headline->setWordWrap(true);
    m_headline->setToolTip(tr(
        "This is the threshold. The number after ± is one standard error, and covers both noise and the drift with size."));
    m_fit->setToolTip(markup::toHtml(tr(
        "The paper's fit of one polynomial to the curves of all sizes. Its errors cover the noise and the drift with size. A good fit has χ²/dof near 1 or below.")));
    m_lines->setVerticalSpacing(1);
    m_lines->setHorizontalSpacing(8);
    m_lines->setColumnStretch(1, 1);
    setLayout(m_layout);
    m_details->content()->setLayout(
        columnOf({m_lines, m_quote, m_fit, m_differences, m_caveats}, noMargins()));
}

QToolButton* EstimatesView::detailsButton() const {
    return m_details->button();
}

QString EstimatesView::plainText() const {
    const auto plain = [](const QLabel* label) {
        return QTextDocumentFragment::fromHtml(label->text().replace("<sub>", "_").replace("<sup>", "^"))
            .toPlainText();
    };
    QStringList lines{plain(m_meaning), plain(m_headline), plain(m_message), plain(m_method)};
    if (detailsButton()->isChecked()) {
        for (const Line& line : {m_inverseNu, m_eta, m_deltaEta, m_inverseNuFromRatio, m_autocorrelation})
            if (!line.value->text().isEmpty())
                lines << plain(line.name) + ": " + line.value->text();
        lines << plain(m_quote) << plain(m_fit) << plain(m_differences) << plain(m_caveats);
    }
    lines.removeAll(QString());
    return lines.join(u'\n');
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
    const QString origin = traitsOf(parameters).jump         ? tr("That is where an endless chain jumps.")
                           : !estimates.noteOnEnds.isEmpty() ? estimates.noteOnEnds
                           : m_sourcePage.isEmpty()
                               ? tr("That is where the curves cross.")
                               : tr("The page “%1” shows how it is found.").arg(m_sourcePage);
    // What rules a threshold out is said before there are any data.
    const bool unstarted = estimates.message.isEmpty() && !parameters.sizes.empty();
    m_message->setMarkup(estimates.critical ? origin
                         : unstarted        ? whyNoThreshold(parameters)
                                            : estimates.message);
    showExponents(parameters, estimates);
    QStringList fitLines;
    if (const std::optional<ScalingFit>& fit = estimates.scalingFit)
        fitLines = {tr("Scaling fit of order %1").arg(fit->order),
                    equation(system.symbols().control + "_c", fit->critical), equation("1/ν", fit->inverseNu),
                    "χ²/dof = " + formatNumber(fit->chiSquarePerDof, 2)};
    m_fit->setMarkup(fitLines.join(u'\n'));
    showAdvice(estimates);
}

void EstimatesView::showExponents(const Parameters& parameters, const Estimates& estimates) {
    const Symbols symbols = symbolsOf(parameters);
    const QString from = tr("1/ν from %1");
    m_inverseNu.show(
        from.arg(symbols.susceptibility), estimateLabelOr(estimates.inverseNu),
        tr("The curves steepen at the threshold as %1^{1/ν}; ν is the exponent of the correlation "
           "length.")
            .arg(symbols.size));
    m_inverseNuFromRatio.show(
        from.arg(symbols.ratio), estimateLabelOr(estimates.inverseNuFromRatio),
        tr("The same exponent from the slope of %1, with a correction to scaling.").arg(symbols.ratio));
    m_eta.show(symbols.power == "−σ" ? "η = 2 − σ + δη" : "η", estimateLabelOr(estimates.eta),
               tr("At the threshold %1 grows as %2^{2−η}.").arg(symbols.susceptibility, symbols.size));
    m_deltaEta.show("δη", estimateLabelOr(estimates.deltaEta),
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

void EstimatesView::setMethodNote(const QString& note) {
    m_method->setMarkup(note);
}

void EstimatesView::setAutocorrelationTime(std::optional<double> sweeps) {
    m_autocorrelation.show(
        "τ_{int}", sweeps ? tr("%1 sweeps").arg(formatNumber(*sweeps, 2)) : QString(),
        tr("The autocorrelation time of the largest size: successive sweeps resemble each other "
           "for about this long. The errors allow for it."));
}

} // namespace lrperc
