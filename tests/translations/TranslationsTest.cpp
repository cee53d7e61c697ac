#include "tests/support/Suite.h"

#include <QDir>
#include <QRegularExpression>
#include <QTest>
#include <QTranslator>
#include <QXmlStreamReader>

struct SourceString {
    QString context;
    QString text;
    QString comment;
    bool plural = false;
};

namespace {

/// What lupdate found in the sources and lessons when the tests were built.
QList<SourceString> readSourceStrings() {
    QFile file(LRPERC_SOURCE_STRINGS);
    if (!file.open(QIODevice::ReadOnly))
        return {};
    QList<SourceString> strings;
    QString context;
    for (QXmlStreamReader xml(&file); !xml.atEnd();) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (xml.name() == u"name")
            context = xml.readElementText();
        else if (xml.name() == u"message")
            strings.append({context, {}, {}, xml.attributes().hasAttribute("numerus")});
        else if (xml.name() == u"source")
            strings.last().text = xml.readElementText();
        else if (xml.name() == u"comment")
            strings.last().comment = xml.readElementText();
    }
    return strings;
}

/// What a translation must carry over: placeholders, HTML tags, command-line options and file patterns.
QStringList fixedParts(const QString& text) {
    static const QRegularExpression part(R"(%L?(\d+|n)|</?[a-z]+\d?\b|--[a-z][a-z-]*[a-z]|\*\.[a-z]+)");
    QStringList parts;
    for (const QRegularExpressionMatch& match : part.globalMatch(text))
        parts.append(match.captured());
    parts.sort();
    parts.removeDuplicates();
    return parts;
}

} // namespace

class TranslationsTest : public QObject {
    Q_OBJECT

    const QList<SourceString> m_strings = readSourceStrings();

private slots:
    void findsTheStringsOfEveryLayer() {
        for (const QString context : {"Tr", "lrperc::CurvesPanel", "lrperc::MainWindow", "Lesson"})
            QVERIFY2(std::ranges::count(m_strings, context, &SourceString::context) > 0, qPrintable(context));
    }

    /// Where lupdate cannot tell a string's class it guesses a context, in which the program never looks.
    void contextsAreThoseOfTheProgram() {
        for (const SourceString& string : m_strings)
            QVERIFY2(string.context.startsWith("lrperc::") || string.context == "Tr" ||
                         string.context == "Lesson",
                     qPrintable(string.context + ": " + string.text));
    }

    void fixedPartsTellADamagedTranslation() {
        const QStringList parts = fixedParts("<b>%1</b> needs --seed, not %2");
        QCOMPARE(fixedParts("Statt %2 braucht <b>%1</b> --seed"), parts);
        QVERIFY(fixedParts("Statt %1 braucht <b>%1</b> --seed") != parts);
        QVERIFY(fixedParts("Statt %2 braucht <b>%1</b> --startwert") != parts);
    }

    void everyStringIsTranslated_data() {
        QTest::addColumn<QString>("file");
        const QStringList files = QDir(":/i18n").entryList();
        for (const QString language : {"de", "es", "it"})
            QVERIFY2(files.contains("lrperc_" + language + ".qm"), qPrintable(language));
        for (const QString& file : files)
            QTest::newRow(qPrintable(file)) << ":/i18n/" + file;
    }

    void everyStringIsTranslated() {
        QFETCH(const QString, file);
        QTranslator translator;
        QVERIFY(translator.load(file));
        QStringList faults;
        for (const auto& [context, text, comment, plural] : m_strings)
            for (const int count : plural ? QList{1, 2} : QList{-1}) {
                const QString translation =
                    translator.translate(context.toUtf8().constData(), text.toUtf8().constData(),
                                         comment.toUtf8().constData(), count);
                if (translation.trimmed().isEmpty())
                    faults.append("untranslated in " + context + ": " + text);
                else if (fixedParts(translation) != fixedParts(text))
                    faults.append("other placeholders in " + context + ": " + translation);
            }
        for (const QString& fault : faults)
            qWarning().noquote() << fault;
        QVERIFY2(faults.isEmpty(), "Run ./run translations, then see docs/translating.md.");
    }
};

LRPERC_TEST_SUITE(TranslationsTest)
#include "TranslationsTest.moc"
