#pragma once

#include <QStringList>
#include <QTranslator>

namespace lrperc {

/// The installed translators and the locale of numbers on screen.
class Language {
public:
    /// "en", "de", "es" and "it".
    static QStringList codes();
    /// The language's name in itself.
    static QString nativeName(const QString& code);
    /// Turns "DE" or "de_AT" into one of codes(). Throws an InputError for any other language.
    static QString parse(const QString& text);

    /// An empty code follows the system. Widgets made afterwards are in the new language.
    void install(const QString& code);
    const QString& choice() const { return m_choice; }

private:
    QString m_choice;
    QTranslator m_own;
    QTranslator m_qt;
};

} // namespace lrperc
