#include "app/common/LessonKeys.h"

#include "app/common/StudyOptions.h"
#include "engine/input/ValueParser.h"
#include "engine/storage/JsonField.h"
#include "engine/text/Failure.h"
#include "engine/text/Tr.h"
#include "engine/text/ValueText.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>
#include <QStringDecoder>
#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

bool isBetweenDollars(const QString& source, qsizetype index) {
    const QStringView before = QStringView(source).first(index);
    const qsizetype end = source.indexOf(u'$', index);
    // A dollar sign before a digit is that of a price.
    return before.count(u'$') % 2 == 1 && end > 0 && !(end + 1 < source.size() && source[end + 1].isDigit());
}

/// Tells a command that begins with n or t from a line break or a tab before an ordinary word.
bool isCommandNotBreak(const QString& source, qsizetype index, const QString& command) {
    static const QRegularExpression known(
        R"(^\\(n(u|abla|eq|e[aw]rrow|warrow|atural|ot|otin|otag|onumber|oindent|olimits|orm|ormalsize|sim|cong|)"
        R"([lg]eq|leqslant|geqslant|gtr|su[bp]seteq|(left|right|Left|Right)arrow|ew(line|page|command)|icefrac)|)"
        R"(t(au|heta|imes|o|op|an|anh|ag|t|iny|ilde|frac|binom|herefore|hinspace|hick(sim|approx)|riangle[a-z]*|)"
        R"(ext[a-z]*|woheadrightarrow))$)");
    // These also read as a new line that begins with "e", "i" or "eg".
    static const QRegularExpression relation(R"(^\\n(e|i|eg)$)");
    static const QRegularExpression afterTerm(R"(([\p{L}\d)}] |[^\p{L}\\]\p{L})$)");
    static const QRegularExpression beforeTerm(R"(^ ?[\d\\−])");
    // Such as "e.g." or the German "u.a.".
    static const QRegularExpression abbreviation(R"(^\.\p{Ll}\.)");
    const QString after = source.mid(index + command.size(), 3);
    if (command.size() == 3 && after.contains(abbreviation))
        return false;
    if (command.contains(known) ||
        (command.size() > 2 && (after.startsWith(u'{') || isBetweenDollars(source, index))))
        return true;
    return command.contains(relation) &&
           (source.mid(index - 2, 2).contains(afterTerm) || after.contains(beforeTerm));
}

/// Returns the command whose backslash is at `index`, such as "\sigma".
QString latexCommandAt(const QString& source, qsizetype index) {
    const auto isLetter = [&source](qsizetype at) {
        return at < source.size() && source[at].script() == QChar::Script_Latin;
    };
    qsizetype end = index + 1;
    while (isLetter(end))
        ++end;
    return source.mid(index, std::max<qsizetype>(2, end - index));
}

/// Returns a translated sentence on what to write in place of a command.
QString latexRemedy(const QString& command) {
    const QString symbol = latexSymbol(command.mid(1));
    return symbol.isEmpty()
               ? Tr::tr(
                     "Lessons have no LaTeX, so replace %1 with plain characters, as in 1/ν, C_c or N^{−σ}.")
                     .arg(quotedText(command))
               : Tr::tr("Lessons have no LaTeX, so type %1 in place of %2.").arg(symbol, quotedText(command));
}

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

QString latexSymbol(const QString& name) {
    static const QStringList pairs =
        QString(
            "alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι "
            "kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ varrho ϱ sigma σ tau τ upsilon υ phi φ varphi φ "
            "chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω "
            "times × cdot · pm ± le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ approx ≈ sim ∼ simeq ≃ propto ∝ ll ≪ gg ≫ "
            "infty ∞ to → rightarrow → leftarrow ← uparrow ↑ downarrow ↓ langle ⟨ rangle ⟩ nabla ∇ "
            "partial ∂ sum ∑ sqrt √ in ∈ notin ∉ ni ∋ neg ¬ forall ∀ ell ℓ bullet • dots …")
            .split(u' ');
    const qsizetype index = pairs.indexOf(name);
    return index % 2 == 0 ? pairs[index + 1] : QString();
}

qsizetype findDisguisedLatex(const QString& source) {
    for (qsizetype index = source.indexOf(u'\\'); index >= 0; index = source.indexOf(u'\\', index + 2)) {
        const QString command = latexCommandAt(source, index);
        if (command.size() <= 2)
            continue;
        // No text may hold the control characters that b, f and r stand for.
        if (QString("bfr").contains(command[1]) ||
            (QString("nt").contains(command[1]) && isCommandNotBreak(source, index, command)))
            return index;
    }
    return -1;
}

LessonKeys::LessonKeys(const QByteArray& bytes, const QStringList& known) {
    const QByteArray json = lessonJson(bytes);
    m_values = lessonObject(json);
    findKeys(json, known);
}

LessonKeys::LessonKeys(const Item& item, const QStringList& known)
    : m_values(lessonObject(item.object)), m_firstLine(item.line) {
    findKeys(item.object, known);
}

bool LessonKeys::hasKey(const QByteArray& bytes, const QString& key) {
    return lessonObject(lessonJson(bytes)).contains(key);
}

LessonKeys::LessonKeys(const QMap<QString, QString>& texts) : m_ofLink(true) {
    for (auto entry = texts.begin(); entry != texts.end(); ++entry)
        m_values.insert(entry.key(), entry.value());
}

// QJsonDocument has checked the syntax, but keeps neither the lines nor a key that comes twice.
void LessonKeys::findKeys(const QByteArray& json, const QStringList& known) {
    qsizetype line = std::max<qsizetype>(1, m_firstLine);
    int depth = 0;
    bool keyIsDue = false;
    qsizetype itemStart = -1; // While it is not negative, the text belongs to an object in a list.
    QString key;
    for (qsizetype at = 0; at < json.size(); ++at) {
        const char mark = json[at];
        line += mark == '\n' ? 1 : 0;
        depth += mark == '{' || mark == '[' ? 1 : mark == '}' || mark == ']' ? -1 : 0;
        keyIsDue = keyIsDue || (depth == 1 && (mark == '{' || mark == ','));
        if (mark == '{' && depth == 3 && itemStart < 0) {
            itemStart = at;
            m_items[key].push_back({line, {}, {}});
        } else if (mark == '}' && depth == 2 && itemStart >= 0) {
            m_items[key].back().object = json.mid(itemStart, at + 1 - itemStart);
            itemStart = -1;
        }
        if (mark != '"')
            continue;
        const qsizetype firstLine = line;
        const qsizetype start = std::exchange(at, endOfLessonString(json, at, line));
        const QByteArray source = json.mid(start, at + 1 - start);
        if (itemStart >= 0)
            continue;
        const QString content = QJsonDocument::fromJson('[' + source + ']').array().at(0).toString();
        if (!std::exchange(keyIsDue, false)) {
            checkLessonLatex(QString::fromUtf8(source), firstLine, key);
            m_items[key].push_back({firstLine, content, {}});
            continue;
        }
        key = content;
        if (!known.contains(key))
            refuseLessonLine(line,
                             (known.contains("lessons") ? Tr::tr("A course has no key %1. Its keys are %2.")
                                                        : Tr::tr("A lesson has no key %1. Its keys are %2."))
                                 .arg(quotedText(key), known.join(", ")));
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
    const QJsonArray values =
        m_ofLink ? QJsonArray::fromStringList(m_values[key].toString().split(u';', Qt::SkipEmptyParts))
                 : m_values[key].toArray();
    if (has(key) && ((!m_ofLink && !m_values[key].isArray()) || values.size() > maxCount))
        refuse(key, Tr::tr("The value must be a list of at most %1 texts.").arg(maxCount));
    QStringList list;
    for (const auto& value : values)
        list << checkedText(key, value, maxLength);
    return list;
}

std::vector<LessonKeys::Item> LessonKeys::items(const QString& key, qsizetype maxCount) const {
    const QJsonArray values = m_values[key].toArray();
    bool valid = !values.isEmpty() && values.size() <= maxCount;
    for (const auto& value : values)
        valid = valid && (value.isString() || value.isObject());
    if (!valid)
        refuse(
            key,
            Tr::tr("The value must be a list of 1 to %1 lessons, each a name or an object.").arg(maxCount));
    return m_items.value(key);
}

QString LessonKeys::word(const QString& key, const QStringList& words) const {
    QString given = m_values[key].toString().trimmed().toLower();
    if (has(key) && !words.contains(given))
        refuse(key, Tr::tr("The value must be one of the words %1.").arg(words.join(", ")));
    return given;
}

bool LessonKeys::flag(const QString& key, bool usual) const {
    if (m_ofLink && has(key)) {
        const QString given = m_values[key].toString().toLower();
        const bool on = QStringList{"", "true", "1", "yes"}.contains(given);
        if (!on && !QStringList{"false", "0", "no"}.contains(given))
            refuse(key, Tr::tr("The value must be true or false."));
        return on;
    }
    if (has(key) && !m_values[key].isBool())
        refuse(key, Tr::tr("The value must be true or false, without quotation marks."));
    return m_values[key].toBool(usual);
}

std::optional<double> LessonKeys::real(const QString& key, double min, double max) const {
    if (!has(key))
        return {};
    double value = m_values[key].toDouble(NAN);
    if (m_ofLink)
        blame(key, [&] { value = parseReal(key, m_values[key].toString()); });
    if (!(value >= min && value <= max))
        refuse(key, (m_ofLink ? Tr::tr("The value must be a number from %1 to %2.")
                              : Tr::tr("The value must be a number from %1 to %2, without quotation marks."))
                        .arg(realText(min), realText(max)));
    return value == 0 ? 0.0 : value; // Never −0.
}

std::optional<qint64> LessonKeys::whole(const QString& key, qint64 min, qint64 max) const {
    if (!has(key))
        return {};
    qint64 value = m_values[key].toInteger(min - 1);
    if (m_ofLink)
        blame(key, [&] { value = static_cast<qint64>(parseWhole(key, m_values[key].toString(), min, max)); });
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
        // A file writes its study as options, while a link has a key for each of them.
        const bool study = key == "study";
        if (!m_ofLink)
            refuse(key, study || key == "pins" ? errorLine(error) : error.message());
        const bool limit = dynamic_cast<const LessonLimitError*>(&error) != nullptr;
        refuse(study ? error.option() : key,
               limit ? Tr::tr("A link has the limits of a lesson.") + u' ' + error.message()
                     : error.message());
    }
}

void LessonKeys::blameLine(qsizetype line, const std::function<void()>& work) {
    try {
        work();
    } catch (const InputError& error) {
        refuseLessonLine(line, error.message());
    }
}

void LessonKeys::refuse(const QString& key, const QString& sentence) const {
    if (const qsizetype line = m_lines.value(key, m_firstLine); line > 0)
        refuseLessonKey(line, key, sentence);
    throw InputError({}, Tr::tr("Key %1: %2").arg(quotedText(key), sentence));
}

} // namespace lrperc
