#include "engine/storage/JsonField.h"

#include "engine/text/Failure.h"
#include "engine/text/Tr.h"
#include "engine/text/ValueText.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStringDecoder>
#include <cmath>

namespace lrperc {
namespace {

QString syntaxMessage(const QByteArray& text, const QJsonParseError& error) {
    if (error.error == QJsonParseError::DeepNesting)
        return Tr::tr("The file is damaged: its brackets are nested too deeply.");
    const QByteArray head = text.first(std::clamp<qsizetype>(error.offset, 0, text.size()));
    const qsizetype line = head.count('\n') + 1;
    const QByteArray near = text.mid(std::max<qsizetype>(head.size() - 12, 0), 24).toLower();
    if (error.error == QJsonParseError::IllegalNumber || near.contains("nan") || near.contains("inf"))
        return Tr::tr("The file is damaged: line %1 has a value that is not a finite number.").arg(line);
    if (text.count('{') > text.count('}') && head.size() + 24 > text.trimmed().size())
        return Tr::tr("The file is cut short: it ends in the middle of its data.");
    return Tr::tr("The file is damaged: line %1 is not valid JSON (%2).").arg(line).arg(error.errorString());
}

} // namespace

QByteArray asPlainUtf8(const QByteArray& bytes) {
    const auto encoding = QStringConverter::encodingForData(bytes, u'{');
    if (encoding && *encoding != QStringConverter::Utf8)
        return QString(QStringDecoder(*encoding).decode(bytes)).toUtf8();
    return bytes.startsWith("\xEF\xBB\xBF") ? bytes.mid(3) : bytes;
}

JsonField JsonField::parse(const QByteArray& bytes) {
    const QByteArray text = asPlainUtf8(bytes);
    const QByteArrayView content = QByteArrayView(text).trimmed();
    if (content.isEmpty())
        throw InputError({}, Tr::tr("The file is empty."));
    // These two are told without parsing, which keeps the answer quick for a huge file.
    if (content.startsWith('{') && !content.endsWith('}') && text.count('{') > text.count('}'))
        throw InputError({}, Tr::tr("The file is cut short: it ends in the middle of its data."));
    if (content.startsWith('{') && !content.contains("\"lrperc\"") && content.contains("\"title\""))
        throw InputError(
            {},
            Tr::tr(
                "The file has another format: it is not an lrperc study. A lesson opens from the Lessons menu, or with --lesson."));
    if (!content.startsWith('{') || !content.contains("\"lrperc\""))
        throw InputError({}, Tr::tr("The file has another format: it is not an lrperc study."));

    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(text, &error);
    if (error.error != QJsonParseError::NoError)
        throw InputError({}, syntaxMessage(text, error));
    return {document.object(), {}};
}

bool JsonField::mayBegin(const QByteArray& head) {
    const QByteArray text = asPlainUtf8(head).trimmed();
    return text.isEmpty() || text.startsWith('{');
}

JsonField JsonField::operator[](const QString& key) const {
    if (!m_value.isObject())
        refuse(Tr::tr("%1 must be an object."));
    return {m_value[key], m_place.isEmpty() ? key : m_place + '.' + key};
}

std::vector<JsonField> JsonField::items(std::size_t min, std::size_t max) const {
    const QJsonArray values = list(min, max);
    std::vector<JsonField> fields;
    fields.reserve(values.size());
    for (qsizetype index = 0; index < values.size(); ++index)
        fields.push_back(item(values, index));
    return fields;
}

QString JsonField::text() const {
    if (!m_value.isString())
        refuse(Tr::tr("%1 must be text."));
    return m_value.toString();
}

bool JsonField::flag() const {
    if (!m_value.isBool())
        refuse(Tr::tr("%1 must be true or false."));
    return m_value.toBool();
}

double JsonField::real(double min, double max) const {
    const double value = m_value.toDouble(NAN);
    if (!(value >= min && value <= max))
        refuse(Tr::tr("%1 must be a finite number from %2 to %3.").arg("%1", realText(min), realText(max)));
    return value;
}

Count JsonField::whole(Count min, Count max) const {
    const qint64 value = m_value.toInteger(-1);
    if (value < 0 || static_cast<Count>(value) < min || static_cast<Count>(value) > max)
        refuse(Tr::tr("%1 must be a whole number from %2 to %3.")
                   .arg("%1", QString::number(min), QString::number(max)));
    return static_cast<Count>(value);
}

Seed JsonField::seed() const {
    const QString digits = m_value.toString();
    const Seed value = digits.toULongLong();
    if (QString::number(value) != digits)
        refuse(Tr::tr("%1 must be the digits of a 64-bit number, in quotation marks."));
    return value;
}

void JsonField::appendReals(std::vector<double>& values, std::size_t count, double limit,
                            double lowest) const {
    const QJsonArray numbers = list(count, count);
    for (qsizetype index = 0; index < numbers.size(); ++index) {
        const double value = numbers.at(index).toDouble(NAN);
        // Naming the place costs more than reading the number, so it is done only for a bad one.
        values.push_back(value >= lowest && value <= limit ? value
                                                           : item(numbers, index).real(lowest, limit));
    }
}

void JsonField::refuse(const QString& sentence) const {
    const QString cause = m_value.isUndefined() ? Tr::tr("%1 is missing.") : sentence;
    throw InputError({}, Tr::tr("The file is damaged: %1").arg(cause.arg(m_place)));
}

JsonField JsonField::item(const QJsonArray& list, qsizetype index) const {
    return {list.at(index), m_place + '[' + QString::number(index) + ']'};
}

QJsonArray JsonField::list(std::size_t min, std::size_t max) const {
    QJsonArray values = m_value.toArray();
    const auto length = static_cast<std::size_t>(values.size());
    if (m_value.isArray() && length >= min && length <= max)
        return values;
    refuse(min == max ? Tr::tr("%1 must be a list of length %2.").arg("%1", QString::number(min))
                      : Tr::tr("%1 must be a list of %2 to %3 entries.")
                            .arg("%1", QString::number(min), QString::number(max)));
}

} // namespace lrperc
