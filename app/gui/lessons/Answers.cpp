#include "app/gui/lessons/Answers.h"

#include "app/gui/shell/MainWindow.h"
#include "app/gui/shell/Workspace.h"
#include "engine/text/Format.h"
#include "engine/text/Tr.h"
#include "widgets/pictures/PicturePanel.h"
#include "widgets/traces/Traces.h"

#include <QCryptographicHash>
#include <QSettings>

namespace lrperc {
namespace {

const char* const answersGroup = "answers";

/// A lecturer's lesson is known by its texts, so that it is the same one in a file and in a link.
QString answerKey(const Lesson& lesson) {
    const QString texts = (QStringList{lesson.title, lesson.question} + lesson.script.choices).join(u'\n');
    const QString own = "own-" + QCryptographicHash::hash(texts.toUtf8(), QCryptographicHash::Sha1).toHex();
    return answersGroup + QString(u'/') + (lessonNames().contains(lesson.name) ? lesson.name : own);
}

QStringList exponentReadings(const Estimates& estimates) {
    QStringList lines;
    if (estimates.inverseNu)
        lines << equation("1/ν", *estimates.inverseNu);
    if (estimates.eta)
        lines << equation("η", *estimates.eta);
    return lines;
}

QStringList scanReadings(Session& session) {
    QStringList lines;
    for (const AnalysedRow& entry : session.scan().rows())
        if (entry.estimates && entry.estimates->critical)
            lines << QString("σ = %1: %2")
                         .arg(numberLabel(entry.row->sigma),
                              (QStringList(equation(criticalSymbol(session.system().symbols()),
                                                    *entry.estimates->critical)) +
                               exponentReadings(*entry.estimates))
                                  .join("; "));
    return lines;
}

QString sheetRow(const QString& heading, const QString& text) {
    return text.isEmpty() ? QString()
                          : QString("<dt>%1<dd>%2\n").arg(heading.toHtmlEscaped(), markup::toHtml(text));
}

QString sheetSection(const Lesson& lesson, const Answer& answer) {
    const LessonScript& script = lesson.script;
    const Prediction& prediction = answer.prediction;
    // A choice is written in the present language, whichever it was made in.
    QString predicted = script.choices.value(prediction.choice.value_or(-1), prediction.text);
    if (answer.done && prediction.choice && script.answer)
        predicted += prediction.choice == script.answer ? " ✓" : " ✗";
    if (answer.predictions > 1)
        predicted += u' ' + Tr::tr("(attempt %1)").arg(answer.predictions);
    if (script.asks() && !prediction.isMade())
        predicted = LessonCard::tr("You made none.");
    return QString("<section><h2>%1</h2>\n<dl>\n").arg(markup::toHtml(lesson.title)) +
           sheetRow(Tr::tr("Question"), lesson.question) + sheetRow(Tr::tr("Prediction"), predicted) +
           sheetRow(LessonCard::tr("What happened"),
                    answer.done ? script.choices.value(script.answer.value_or(-1)) : QString()) +
           sheetRow(LessonCard::tr("Measured"),
                    answer.readings.join(answer.readings.size() > 5 ? "\n" : "; ")) +
           QString("</dl>\n<p><small>%1 <code>%2</code></small></section>\n")
               .arg(displayLocale().toString(answer.time, QLocale::ShortFormat),
                    answer.command.toHtmlEscaped());
}

} // namespace

Answer loadAnswer(const Lesson& lesson) {
    QSettings settings;
    settings.beginGroup(answerKey(lesson));
    const int choice = settings.value("choice", -1).toInt();
    return {.prediction = {settings.value("prediction").toString(),
                           choice < 0 ? std::nullopt : std::optional(choice)},
            .predictions = settings.value("predictions").toInt(),
            .done = settings.value("done").toBool(),
            .readings = settings.value("readings").toString().split(u'\n', Qt::SkipEmptyParts),
            .command = settings.value("command").toString(),
            .time = QDateTime::fromString(settings.value("time").toString(), Qt::ISODate)};
}

void saveAnswer(const Lesson& lesson, const Answer& answer) {
    QSettings settings;
    settings.beginGroup(answerKey(lesson));
    settings.setValue("prediction", answer.prediction.text);
    settings.setValue("choice", answer.prediction.choice.value_or(-1));
    settings.setValue("predictions", answer.predictions);
    settings.setValue("done", answer.done);
    settings.setValue("readings", answer.readings.join(u'\n'));
    settings.setValue("command", answer.command);
    settings.setValue("time", answer.time.toString(Qt::ISODate));
}

void forgetAnswers() {
    QSettings().remove(answersGroup);
}

QStringList readingsOf(const MainWindow& window) {
    Session& session = window.session();
    const Workspace& workspace = window.workspace();
    if (workspace.pageType().showsScan)
        return scanReadings(session);
    const HiddenParts& hidden = window.hiddenParts();
    QStringList lines;
    for (const auto& [spec, value] : declaredValues(session.shownStudy().settings().parameters))
        if (!hidden.hides(spec.name))
            lines << spec.symbol + " = " + numberLabel(value);
    if (session.isControlHeld() && !(hidden.hides("control") && hidden.hides("play")))
        lines << session.system().symbols().control + " = " + numberLabel(session.control());
    if (workspace.picture().isVisibleTo(&window))
        lines << workspace.allPages().first()->readings();
    if (workspace.page().widget()->isVisibleTo(&window))
        lines << workspace.page().readings();
    if (workspace.pageType().question == Question::Exponents ||
        (window.commands().details->isChecked() && !hidden.result))
        lines << exponentReadings(session.shownAnalysis().estimates());
    return lines;
}

QByteArray answerSheet(const QString& title, const std::vector<Lesson>& lessons) {
    QString sections;
    int done = 0;
    for (const Lesson& lesson : lessons)
        if (const Answer answer = loadAnswer(lesson); answer.done || answer.prediction.isMade()) {
            sections += sheetSection(lesson, answer);
            done += answer.done ? 1 : 0;
        }
    if (sections.isEmpty())
        throw InputError({},
                         Tr::tr("There are no answers to save yet. Make a prediction in a lesson first."));
    const QString heading = Tr::tr("My answers: %1").arg(markup::toPlain(title)).toHtmlEscaped();
    const QString head =
        QString("<!doctype html>\n<html lang=\"%1\">\n<meta charset=\"utf-8\">\n<title>%2</title>\n")
            .arg(displayLocale().name().section(u'_', 0, 0), heading) +
        "<style>body {font: 11pt sans-serif; max-width: 50em; margin: 2em auto; padding: 0 1em}\n"
        "h2 {font-size: 1.1em; margin: 1.2em 0 .3em} section {break-inside: avoid} p, dd {margin: 0}\n"
        "dl {display: grid; grid-template-columns: 9em 1fr; gap: .15em; margin: 0} dt, small {color: #555}</style>\n";
    const QString summary = Tr::tr("Lessons done: %1 of %2.").arg(done).arg(lessons.size());
    return (head +
            QString("<h1>%1</h1>\n<p>%2 ______________________________ %3</p>\n")
                .arg(heading, Tr::tr("Name:").toHtmlEscaped(), summary.toHtmlEscaped()) +
            sections + "</html>\n")
        .toUtf8();
}

} // namespace lrperc
