#include "engine/storage/Files.h"
#include "tests/support/Suite.h"
#include "tests/widgets/PlotFixture.h"
#include "widgets/export/ExportDialog.h"
#include "widgets/panels/curves/CurvesPanel.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QMimeData>
#include <QPushButton>
#include <QSettings>
#include <QSpinBox>
#include <QTemporaryDir>
#include <QTest>
#include <QTimer>
#include <QXmlStreamReader>

using namespace lrperc;
using namespace lrperc::test;

class FigureExportTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    std::unique_ptr<CurvesPanel> m_panel;
    QList<ExportItem> m_items;
    const QString m_record =
        "model=chain sigma=0.5 boundary=open sizes=1000,4000,16000 grid=0.2:0.3:41 seed=7";

    /// Clicks a button of the dialog and gives `path` to the file chooser that opens.
    static void clickAndChoose(ExportDialog& dialog, const QString& button, const QString& path) {
        QTimer::singleShot(0, &dialog, [&dialog, path] {
            auto* chooser = dialog.findChild<QFileDialog*>();
            chooser->findChild<QWidget*>("fileNameEdit")->setProperty("text", path);
            static_cast<QDialog*>(chooser)->accept();
        });
        QTest::mouseClick(dialog.findChild<QPushButton*>(button), Qt::LeftButton);
    }

private slots:
    void initTestCase() {
        QCoreApplication::setOrganizationName("lrperc-tests");
        QSettings::setDefaultFormat(QSettings::IniFormat);
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, m_folder.filePath("settings"));
        m_panel = std::make_unique<CurvesPanel>();
        m_panel->setCurves(crossingCurves());
        m_panel->setEstimates(crossingEstimates());
        for (const Figure* figure : m_panel->figures())
            m_items.append({figure, [] { return provenanceOf(crossingCurves().parameters, 7); }});
    }

    void cleanup() {
        QLocale::setDefault(QLocale::c());
        QSettings().clear();
    }

    void pngHasTheChosenSizeAndItsRecord() {
        const QImage image =
            QImage::fromData(figureBytes(m_items[0], ExportFormat::Png, {{400, 300}, 12, 144}));
        QCOMPARE(image.size(), QSize(800, 600));
        QVERIFY(image.text("Description").endsWith(m_record));
        QVERIFY(countPixels(image, Style().sizeColor(2, 3)) > 500);
    }

    void fontSizeChangesTheLettering() {
        const auto ink = [this](int fontSize) {
            return countPixels(figureImage(m_items[0], {{400, 300}, fontSize, 144}), Style().text());
        };
        QVERIFY(ink(20) > 2 * ink(10));
    }

    void svgIsVectorAndKeepsTextAsText() {
        const ExportItem item{m_items[0].figure, [] { return Provenance{{"file", "<b>&a"}}; }};
        const QByteArray svg = figureBytes(item, ExportFormat::Svg, {});
        QVERIFY(svg.contains("<polyline") && !svg.contains("<image") && !svg.contains("nan"));
        QXmlStreamReader reader(svg);
        QString description;
        while (!reader.atEnd())
            if (reader.readNext() == QXmlStreamReader::StartElement && reader.name() == u"desc")
                description = reader.readElementText();
        QVERIFY2(!reader.hasError(), qPrintable(reader.errorString()));
        QVERIFY(description.endsWith("file=<b>&a"));
    }

    void pdfHasTheChosenPageAndItsRecord() {
        const QByteArray pdf = figureBytes(m_items[1], ExportFormat::Pdf, {{400, 300}});
        QVERIFY(
            QString::fromLatin1(pdf).contains(QRegularExpression(R"(/MediaBox \[0 0 400[.0]* 300[.0]*\])")));
        QVERIFY(!pdf.contains("/Subtype /Image"));
        QVERIFY(QByteArray(pdf).replace('\0', "").contains(m_record.toLatin1()));
    }

    void csvIgnoresTheLocale() {
        QLocale::setDefault(QLocale(QLocale::German));
        const QByteArrayList lines = figureBytes(m_items[1], ExportFormat::Csv, {}).trimmed().split('\n');
        QCOMPARE(lines.size(), 1 + 3 * 41);
        QCOMPARE(lines[0], "N,C,Q_G,Q_G_err,model,sigma,boundary,sizes,grid,seed");
        QVERIFY(lines[21].endsWith(",0.01,chain,0.5,open,\"1000,4000,16000\",0.2:0.3:41,7"));
        QCOMPARE(lines[21].split(',')[1].toDouble(), 0.25);
        QCOMPARE(lines[21].split(',')[2].toDouble(), 0.5);
    }

    void csvKeepsNegativeSettingsNumbersAndFormulasText() {
        const ExportItem item{m_items[1].figure, [] {
                                  return Provenance{{"power", "-0.15"}, {"file", "-1+1"}};
                              }};
        QVERIFY(figureBytes(item, ExportFormat::Csv, {}).endsWith(",-0.15,'-1+1\n"));
    }

    void refusesAMissingFolder() {
        QVERIFY_THROWS_EXCEPTION(
            OutputError, saveFigure(m_items[0], ExportFormat::Svg, {}, m_folder.filePath("missing/one.svg")));
    }

    void aWriterThatGivesNothingReplacesNoFile() {
        const QString path = m_folder.filePath("kept.png");
        writeFile(path, "old");
        QVERIFY_THROWS_EXCEPTION(OutputError, writeExport(path, {}));
        QVERIFY_THROWS_EXCEPTION(OutputError, pngBytes(QImage()));
        QCOMPARE(readFile(path, 100), "old");
    }

    void refusesAnAbsurdImage() {
        QVERIFY_THROWS_EXCEPTION(OutputError, figureImage(m_items[0], {{4000, 4000}, 12, 1200}));
    }

    void dialogCopiesSavesAndRemembers() {
        ExportDialog dialog(m_items);
        showPanel(dialog, {800, 500});
        dialog.findChild<QSpinBox*>("width")->setValue(300);
        QTest::mouseClick(dialog.findChild<QPushButton*>("copy"), Qt::LeftButton);
        QCOMPARE(QApplication::clipboard()->image().width(), 1200);
        clickAndChoose(dialog, "save", m_folder.filePath("one.pdf"));
        QVERIFY(readFile(m_folder.filePath("one.pdf"), 1 << 22).startsWith("%PDF"));
        QTest::keyClick(dialog.findChild<QComboBox*>("format"), Qt::Key_Down);
        clickAndChoose(dialog, "saveAll", m_folder.path());
        QCOMPARE(QDir(m_folder.path()).entryList({"*.svg"}),
                 QStringList({"ratio.svg", "susceptibility.svg"}));
        QTest::keyClick(&dialog, Qt::Key_Escape);
        QCOMPARE(ExportDialog::savedOptions().size.width(), 300);
    }

    void presetsSuitASlideAndAPaper() {
        ExportDialog dialog(m_items);
        showPanel(dialog, {800, 500});
        auto* preset = dialog.findChild<QComboBox*>("preset");
        QCOMPARE(preset->currentText(), "Own settings");
        QTest::keyClick(preset, Qt::Key_Up);
        QCOMPARE(preset->currentText(), "A paper");
        clickAndChoose(dialog, "save", m_folder.filePath("paper"));
        QVERIFY(readFile(m_folder.filePath("paper.pdf"), 1 << 22).contains("/MediaBox [0 0 246"));
        QTest::keyClick(preset, Qt::Key_Up);
        clickAndChoose(dialog, "save", m_folder.filePath("slide"));
        const QImage slide(m_folder.filePath("slide.png"));
        QCOMPARE(slide.size(), QSize(1920, 1080));
        QVERIFY(slide.text("Description").endsWith(m_record));
        dialog.findChild<QSpinBox*>("fontSize")->setValue(30);
        QCOMPARE(preset->currentText(), "Own settings");
        QCOMPARE(dialog.findChild<QSpinBox*>("width")->value(), 960);
    }

    void dialogSaysWhyItCannotSave() {
        ExportDialog dialog(m_items);
        showPanel(dialog, {800, 500});
        for (auto* box : dialog.findChildren<QSpinBox*>(QRegularExpression("width|height|resolution")))
            box->setValue(box->maximum());
        clickAndChoose(dialog, "save", m_folder.filePath("huge.png"));
        const QString message = dialog.findChild<QLabel*>("message")->text();
        QVERIFY2(message.contains("too large"), qPrintable(message));
        QVERIFY(!QFile::exists(m_folder.filePath("huge.png")));
    }

    void emptyFiguresAreNotOffered() {
        const CurvesPanel empty;
        const ExportDialog dialog(QList{ExportItem{empty.figures().first(), {}}});
        QVERIFY(!dialog.findChild<QPushButton*>("save")->isEnabled());
    }
};

LRPERC_TEST_SUITE(FigureExportTest)
#include "FigureExportTest.moc"
