#pragma once

#include "engine/text/Failure.h"

#include <QHash>
#include <QJsonObject>
#include <QMap>
#include <QStringList>
#include <functional>
#include <optional>

namespace lrperc {

/// Reports a value that a user may ask for, but a lesson may not.
class LessonLimitError : public InputError {
public:
    using InputError::InputError;
};

/// The keys of a lesson file or of a link, with their values and lines. Each accessor throws an InputError
/// that names the line and the key when the value is of another kind. A key whose value is null counts as
/// absent.
class LessonKeys {
public:
    /// An entry of a list, which is either a text or an object.
    struct Item {
        qsizetype line = 1;
        QString text;
        QByteArray object; ///< This is the object as it stands in the file.
    };

    /// Throws an InputError unless `bytes` are one JSON object that has only `known` keys, each at most once.
    LessonKeys(const QByteArray& bytes, const QStringList& known);
    /// Does the same for an object within a file, and names the lines of that file.
    LessonKeys(const Item& item, const QStringList& known);
    /// Takes the keys of a link, which has no lines, and whose numbers and switches are written as text.
    explicit LessonKeys(const QMap<QString, QString>& texts);

    /// Tells whether the object in `bytes` has a key. Throws an InputError if there is no object.
    static bool hasKey(const QByteArray& bytes, const QString& key);

    bool has(const QString& key) const;
    /// Returns trimmed text without control characters other than line breaks; it is empty for an absent key.
    QString text(const QString& key, qsizetype maxLength) const;
    /// Returns a list of at most `maxCount` such texts. A link has semicolons between them.
    QStringList texts(const QString& key, qsizetype maxCount, qsizetype maxLength) const;
    /// Returns the entries of a list of 1 to `maxCount` texts or objects.
    std::vector<Item> items(const QString& key, qsizetype maxCount) const;
    /// Returns one of `words`, which may be given in either letter case, or nothing for an absent key.
    QString word(const QString& key, const QStringList& words) const;
    bool flag(const QString& key, bool usual = false) const;
    std::optional<double> real(const QString& key, double min, double max) const;
    std::optional<qint64> whole(const QString& key, qint64 min, qint64 max) const;

    /// Runs `work`, and adds the line and the key to the message of an InputError that it throws.
    void blame(const QString& key, const std::function<void()>& work) const;
    /// Does the same with a line alone.
    static void blameLine(qsizetype line, const std::function<void()>& work);
    /// Throws an InputError with the line, the key and this sentence.
    [[noreturn]] void refuse(const QString& key, const QString& sentence) const;

private:
    void findKeys(const QByteArray& json, const QStringList& known);
    QString checkedText(const QString& key, const QJsonValue& value, qsizetype maxLength) const;

    QJsonObject m_values;
    QHash<QString, qsizetype> m_lines;
    QHash<QString, std::vector<Item>> m_items;
    qsizetype m_firstLine = 0; ///< It is zero unless the object stands within a file.
    bool m_ofLink = false;
};

/// Takes a string as it stands in a file, with its escapes, and returns the index of the first LaTeX command
/// that JSON would quietly read as an escape, or −1. In "\nu" it would see a line break and a "u".
qsizetype findDisguisedLatex(const QString& source);

/// Returns the character that a LaTeX command such as "sigma" draws, or nothing if it is no single one.
QString latexSymbol(const QString& name);

} // namespace lrperc
