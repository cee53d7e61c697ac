#include "widgets/theme/Markup.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QRegularExpression>
#include <QWidget>

namespace lrperc::markup {
namespace {

enum class Script { None, Sub, Super };

struct TextRun {
    QString text;
    Script script = Script::None;
    double width = 0;
};

// Shifts of the baseline and spare height, as shares of the line's height.
constexpr double superscriptRise = 0.33;
constexpr double subscriptDrop = 0.17;
constexpr double scriptRoom = 0.08;

QList<TextRun> runsOf(const QString& text) {
    QList<TextRun> runs{{}};
    for (qsizetype at = 0; at < text.size(); ++at) {
        const bool marker = (text[at] == u'_' || text[at] == u'^') && at + 1 < text.size();
        const bool braced = marker && (text[at + 1] == u'{' || text[at + 1] == u'(');
        const qsizetype last = braced ? text.indexOf(text[at + 1] == u'{' ? u'}' : u')', at) : at + 1;
        if (!marker || last < 0) {
            runs.last().text += text[at];
            continue;
        }
        runs.append({braced ? text.sliced(at + 2, last - at - 2) : text.sliced(last, 1),
                     text[at] == u'_' ? Script::Sub : Script::Super});
        runs.append(TextRun{});
        at = last;
    }
    runs.removeIf([](const TextRun& run) { return run.text.isEmpty(); });
    return runs;
}

QFont fontOfRun(const TextRun& run, QFont font) {
    constexpr double shrink = 0.76;
    if (run.script == Script::None)
        return font;
    if (font.pixelSize() > 0)
        font.setPixelSize(std::max(1, qRound(font.pixelSize() * shrink)));
    else
        font.setPointSizeF(font.pointSizeF() * shrink);
    return font;
}

QList<TextRun> measuredRuns(const QString& text, const QFont& font) {
    QList<TextRun> runs = runsOf(text);
    for (TextRun& run : runs)
        run.width = QFontMetricsF(fontOfRun(run, font)).horizontalAdvance(run.text);
    return runs;
}

QSizeF sizeOfRuns(const QList<TextRun>& runs, const QFont& font) {
    double width = 0;
    for (const TextRun& run : runs)
        width += run.width;
    return {width, QFontMetricsF(font).height() * (1 + 2 * scriptRoom)};
}

} // namespace

QString toHtml(const QString& text) {
    QString html;
    for (const TextRun& run : runsOf(text)) {
        const QString escaped = run.text.toHtmlEscaped().replace(u'\n', "<br>");
        html += run.script == Script::None
                    ? escaped
                    : QString("<%1>%2</%1>").arg(run.script == Script::Sub ? "sub" : "sup", escaped);
    }
    // The outer tag makes Qt read entities as such even in a text without scripts.
    return "<span>" + html + "</span>";
}

QString toPlain(const QString& text) {
    QString plain;
    for (const TextRun& run : runsOf(text)) {
        if (run.script != Script::None)
            plain += run.script == Script::Sub ? u'_' : u'^';
        plain += run.script == Script::Super && run.text.size() > 1 ? '(' + run.text + ')' : run.text;
    }
    return plain;
}

QString keepFormulasWhole(QString text) {
    static const QRegularExpression relation(" ([=<>≤≥]) ");
    return text.replace(relation, "\u00a0\\1\u00a0").replace(u'/', "/\u2060");
}

QSizeF size(const QString& text, const QFont& font) {
    return sizeOfRuns(measuredRuns(text, font), font);
}

void draw(QPainter& painter, const QRectF& box, Qt::Alignment alignment, const QString& text) {
    const QFont font = painter.font();
    const QFontMetricsF metrics(font);
    const QList<TextRun> runs = measuredRuns(text, font);
    const QSizeF spare = box.size() - sizeOfRuns(runs, font);
    const auto share = [alignment](Qt::AlignmentFlag middle, Qt::AlignmentFlag end) {
        return alignment.testFlag(middle) ? 0.5 : alignment.testFlag(end) ? 1.0 : 0.0;
    };
    double x = box.left() + spare.width() * share(Qt::AlignHCenter, Qt::AlignRight);
    const double baseline = box.top() + spare.height() * share(Qt::AlignVCenter, Qt::AlignBottom) +
                            metrics.ascent() + scriptRoom * metrics.height();
    for (const TextRun& run : runs) {
        const double shift = run.script == Script::Sub     ? subscriptDrop
                             : run.script == Script::Super ? -superscriptRise
                                                           : 0;
        painter.setFont(fontOfRun(run, font));
        painter.drawText(QPointF(x, baseline + shift * metrics.height()), run.text);
        x += run.width;
    }
    painter.setFont(font);
}

} // namespace lrperc::markup

void lrperc::explain(QWidget* control, const QString& name, const QString& tip) {
    control->setAccessibleName(markup::toPlain(name));
    control->setAccessibleDescription(markup::toPlain(tip));
    control->setToolTip(markup::toHtml(tip));
}
