#include "app/gui/shell/Language.h"

#include "engine/input/ValueParser.h"
#include "engine/text/Failure.h"
#include "engine/text/Format.h"
#include "engine/text/Tr.h"

#include <QLibraryInfo>
#include <QMap>

namespace lrperc {
namespace {

QString languagePart(QString tag) {
    return tag.replace(u'-', u'_').section(u'_', 0, 0).trimmed().toLower();
}

QString systemLanguage() {
    for (const QString& tag : QLocale::system().uiLanguages())
        if (Language::codes().contains(languagePart(tag)))
            return languagePart(tag);
    return "en";
}

} // namespace

QStringList Language::codes() {
    return {"en", "de", "es", "it"};
}

QString Language::nativeName(const QString& code) {
    static const QMap<QString, QString> names{
        {"en", "English"}, {"de", "Deutsch"}, {"es", "Español"}, {"it", "Italiano"}};
    return names.value(code);
}

QString Language::parse(const QString& text) {
    if (!codes().contains(languagePart(text)))
        throw InputError(
            "language",
            Tr::tr("%1 is not one of the languages %2.").arg(quotedText(text), codes().join(", ")));
    return languagePart(text);
}

void Language::install(const QString& code) {
    m_choice = codes().contains(code) ? code : QString();
    const QString language = m_choice.isEmpty() ? systemLanguage() : m_choice;
    // The system's own variety of the language, such as Swiss German, keeps its number format.
    const bool systemLocale = m_choice.isEmpty() || languagePart(QLocale::system().name()) == language;
    setDisplayLocale(systemLocale ? QLocale::system() : QLocale(language));

    // Other threads translate under a lock of Qt's, so none is still using a translator once it is removed.
    QCoreApplication::removeTranslator(&m_own);
    QCoreApplication::removeTranslator(&m_qt);
    // A program that is linked statically has Qt's catalogues inside it.
    if (m_qt.load(":/i18n/qtbase_" + language + ".qm") ||
        m_qt.load("qtbase_" + language, QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
        QCoreApplication::installTranslator(&m_qt);
    if (m_own.load(":/i18n/lrperc_" + language + ".qm"))
        QCoreApplication::installTranslator(&m_own);
}

} // namespace lrperc
