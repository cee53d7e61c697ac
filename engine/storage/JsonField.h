#pragma once

#include "engine/model/Parameters.h"

#include <QJsonValue>

namespace lrperc {

/// Returns the text of a JSON object in UTF-8 without a byte-order mark, also from UTF-16 or 32.
QByteArray asPlainUtf8(const QByteArray& bytes);

/// A value of a study file together with its place there, such as "study.sources[0].seed". Each accessor
/// throws an InputError that names the place when the value is missing or of another kind.
class JsonField {
public:
    /// Decodes the text as editors save it, and names the cause when it is no JSON object.
    static JsonField parse(const QByteArray& bytes);

    /// Returns false if parse() refuses whatever begins like this.
    static bool mayBegin(const QByteArray& head);

    /// Returns whether the value is missing or null.
    bool isAbsent() const { return m_value.isUndefined() || m_value.isNull(); }
    bool is(const QString& text) const { return m_value == text; }

    JsonField operator[](const QString& key) const;
    std::vector<JsonField> items(std::size_t min, std::size_t max) const;
    std::vector<JsonField> items(std::size_t count) const { return items(count, count); }
    /// Takes an absent list for an empty one.
    std::vector<JsonField> itemsIfAny(std::size_t min, std::size_t max) const {
        return isAbsent() ? std::vector<JsonField>() : items(min, max);
    }

    QString text() const;
    bool flag() const;
    double real(double min, double max) const;
    Count whole(Count min, Count max) const;
    Seed seed() const;
    /// Appends a list of exactly `count` numbers, each from `lowest` to `limit`.
    void appendReals(std::vector<double>& values, std::size_t count, double limit, double lowest = 0) const;

    /// Throws; `sentence` has %1 for the place.
    [[noreturn]] void refuse(const QString& sentence) const;

private:
    JsonField(QJsonValue value, QString place) : m_value(std::move(value)), m_place(std::move(place)) {}
    JsonField item(const QJsonArray& list, qsizetype index) const;
    QJsonArray list(std::size_t min, std::size_t max) const;

    QJsonValue m_value;
    QString m_place;
};

} // namespace lrperc
