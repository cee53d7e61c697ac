#include "app/common/LessonKeys.h"

#include "app/common/LessonLatex.h"
#include "app/common/StudyOptions.h"
#include "engine/model/InputError.h"
#include "engine/model/Tr.h"
#include "engine/model/ValueText.h"
#include "engine/storage/JsonField.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QStringDecoder>
#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

[[noreturn]] void refuseLessonLine(qsizetype line, const QString& sentence) {
    throw InputError({}, Tr::tr("Line %1: %2").arg(QString::number(line), sentence));
}

[[noreturn]] void refuseLessonKey(qsizetype line, const QString& key, const QString& sentence) {
    throw InputError({}, Tr::tr("Line %1, key %2: %3").arg(QString::number(line), quotedText(key), sentence));
}

/// Returns UTF-8 with Unix line ends. An older encoding is not guessed at, since none of them has kept σ.
QByteArray lessonJson(const QByteArray& bytes) {
    QByteArray json = asPlainUtf8(bytes).replace("\r\n", "\n").replace('\r', '\n');
    const QByteArrayList lines = json.split('\n');
    for (qsizetype index = 0; index < lines.size(); ++index)
        if (QString::fromUtf8(' ' + lines[index]).toUtf8().mid(1) != lines[index])
            refuseLessonLine(index + 1,
                             Tr::tr("The text is not in UTF-8. Save the file again with that encoding."));
    return json;
}

/// `rest` is the file from a backslash on, which begins no escape of JSON.
[[noreturn]] void refuseLessonBackslash(qsizetype line, const QByteArray& rest) {
    refuseLessonLine(line, Tr::tr("A backslash must be written twice to be shown.") + u' ' +
                               latexRemedy(latexCommandAt(QString::fromUtf8(rest), 0)));
}

QJsonObject lessonObject(const QByteArray& json) {
    if (json.trimmed().isEmpty())
        throw InputError({}, Tr::tr("The file is empty."));
    if (!json.trimmed().startsWith('{')) {
        const qsizetype start = json.indexOf(json.trimmed().front());
        refuseLessonLine(json.first(start).count('\n') + 1,
                         Tr::tr("A lesson is one JSON object, which begins with {."));
    }
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(json, &error);
    if (error.error == QJsonParseError::NoError)
        return document.object();
    // The parser stops behind the character at fault, which may be the last of its line.
    const qsizetype at = std::clamp<qsizetype>(error.offset - 1, 0, json.size() - 1);
    // Such as "\upsilon", since \u must be followed by four digits.
    if (const qsizetype start = json.lastIndexOf("\\u", at);
        start >= 0 && error.error == QJsonParseError::IllegalEscapeSequence)
        refuseLessonBackslash(json.first(start).count('\n') + 1, json.mid(start));
    refuseLessonLine(json.first(at).count('\n') + 1,
                     error.error == QJsonParseError::DeepNesting
                         ? Tr::tr("The brackets are nested too deeply.")
                         : Tr::tr("This is not valid JSON (%1). Check the commas, brackets and straight "
                                  "quotation marks here and in the line before.")
                               .arg(error.errorString()));
}

/// Returns the index of the quotation mark that ends the string at `start`, and counts its line breaks.
qsizetype endOfLessonString(const QByteArray& json, qsizetype start, qsizetype& line) {
    qsizetype at = start + 1;
    for (; at < json.size() && json[at] != '"'; ++at) {
        line += json[at] == '\n' ? 1 : 0;
        if (json[at] != '\\')
            continue;
        // Qt's parser would drop the backslash of "\sigma" without a word.
        if (++at < json.size() && !QByteArray(R"("\/bfnrtu)").contains(json[at]))
            refuseLessonBackslash(line, json.mid(at - 1));
    }
    return at;
}

/// `source` is a string in the value of `key`, as it stands in the file from `line` on.
void checkLessonLatex(const QString& source, qsizetype line, const QString& key) {
    const qsizetype index = findDisguisedLatex(source);
    if (index < 0)
        return;
    const QString command = latexCommandAt(source, index);
    const QString escape = quotedText(command.first(2));
    QString sentence = Tr::tr("The text has a control character, since JSON reads the %1 of %2 as one.")
                           .arg(escape, quotedText(command)) +
                       u' ' + latexRemedy(command);
    if (command[1] == u'n' || command[1] == u't')
        sentence +=
            u' ' + Tr::tr("If you meant a line break or a tab, put a space after the %1.").arg(escape);
    refuseLessonKey(line + source.first(index).count(u'\n'), key, sentence);
}

} // namespace

LessonKeys::LessonKeys(const QByteArray& bytes, const QStringList& known) {
    const QByteArray json = lessonJson(bytes);
    m_values = lessonObject(json);
    findKeys(json, known);
}

// QJsonDocument has checked the syntax, but keeps neither the lines nor a key that comes twice.
void LessonKeys::findKeys(const QByteArray& json, const QStringList& known) {
    qsizetype line = 1;
    int depth = 0;
    bool keyIsDue = false;
    QString key;
    for (qsizetype at = 0; at < json.size(); ++at) {
        const char mark = json[at];
        line += mark == '\n' ? 1 : 0;
        depth += mark == '{' || mark == '[' ? 1 : mark == '}' || mark == ']' ? -1 : 0;
        keyIsDue = keyIsDue || (depth == 1 && (mark == '{' || mark == ','));
        if (mark != '"')
            continue;
        const qsizetype firstLine = line;
        const qsizetype start = std::exchange(at, endOfLessonString(json, at, line));
        const QByteArray source = json.mid(start, at + 1 - start);
        if (!std::exchange(keyIsDue, false)) {
            checkLessonLatex(QString::fromUtf8(source), firstLine, key);
            continue;
        }
        key = QJsonDocument::fromJson('[' + source + ']').array().at(0).toString();
        if (!known.contains(key))
            refuseLessonLine(
                line,
                Tr::tr("A lesson has no key %1. Its keys are %2.").arg(quotedText(key), known.join(", ")));
        if (m_lines.contains(key))
            refuseLessonLine(line, Tr::tr("The key %1 was already given in line %2.")
                                       .arg(quotedText(key), QString::number(m_lines.value(key))));
        m_lines.insert(key, line);
    }
}

bool LessonKeys::has(const QString& key) const {
    return m_values.contains(key) && !m_values[key].isNull();
}

QString LessonKeys::checkedText(const QString& key, const QJsonValue& value, qsizetype maxLength) const {
    if (!value.isString())
        refuse(key, Tr::tr("The value must be text in quotation marks."));
    QString content = value.toString().replace("\r\n", "\n").replace(u'\t', u' ').trimmed();
    if (content.size() > maxLength)
        refuse(key,
               Tr::tr("The text has %1 characters, and the limit is %2.").arg(content.size()).arg(maxLength));
    const auto isControl = [](QChar each) {
        return each.category() == QChar::Other_Control && each != u'\n';
    };
    if (std::ranges::any_of(content, isControl) || !content.isValidUtf16())
        refuse(key, Tr::tr("The text has a control character. A backslash must be written twice."));
    return content;
}

QString LessonKeys::text(const QString& key, qsizetype maxLength) const {
    return has(key) ? checkedText(key, m_values[key], maxLength) : QString();
}

QStringList LessonKeys::texts(const QString& key, qsizetype maxCount, qsizetype maxLength) const {
    const QJsonArray values = m_values[key].toArray();
    if (has(key) && (!m_values[key].isArray() || values.size() > maxCount))
        refuse(key, Tr::tr("The value must be a list of at most %1 texts.").arg(maxCount));
    QStringList list;
    for (const auto& value : values)
        list << checkedText(key, value, maxLength);
    return list;
}

QString LessonKeys::word(const QString& key, const QStringList& words) const {
    QString given = m_values[key].toString().trimmed().toLower();
    if (has(key) && !words.contains(given))
        refuse(key, Tr::tr("The value must be one of the words %1.").arg(words.join(", ")));
    return given;
}

bool LessonKeys::flag(const QString& key, bool usual) const {
    if (has(key) && !m_values[key].isBool())
        refuse(key, Tr::tr("The value must be true or false, without quotation marks."));
    return m_values[key].toBool(usual);
}

std::optional<double> LessonKeys::real(const QString& key, double min, double max) const {
    if (!has(key))
        return {};
    const double value = m_values[key].toDouble(NAN);
    if (!(value >= min && value <= max))
        refuse(key, Tr::tr("The value must be a number from %1 to %2, without quotation marks.")
                        .arg(realText(min), realText(max)));
    return value == 0 ? 0.0 : value; // Never −0.
}

std::optional<qint64> LessonKeys::whole(const QString& key, qint64 min, qint64 max) const {
    if (!has(key))
        return {};
    const qint64 value = m_values[key].toInteger(min - 1);
    if (value < min || value > max)
        refuse(key, Tr::tr("The value must be a whole number from %1 to %2, without quotation marks.")
                        .arg(min)
                        .arg(max));
    return value;
}

void LessonKeys::blame(const QString& key, const std::function<void()>& work) const {
    try {
        work();
    } catch (const InputError& error) {
        // Only the study is written as options.
        refuse(key, key == "study" ? errorLine(error) : error.message());
    }
}

void LessonKeys::refuse(const QString& key, const QString& sentence) const {
    if (m_lines.contains(key))
        refuseLessonKey(m_lines.value(key), key, sentence);
    throw InputError({}, Tr::tr("Key %1: %2").arg(quotedText(key), sentence));
}

} // namespace lrperc
