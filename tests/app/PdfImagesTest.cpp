#include "app/gui/animation/Animation.h"
#include "tests/app/Desk.h"
#include "tests/support/Suite.h"
#include "widgets/export/Export.h"
#include "widgets/pictures/PicturePanel.h"

#include <QProcess>
#include <QTemporaryDir>

using namespace lrperc;
using test::Desk;

/// The images inside PDF files, as Poppler reads them.
class PdfImagesTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    /// Returns the encoding of each image. Poppler calls a lossless one "image".
    QStringList encodingsIn(const QByteArray& pdf) const {
        writeFile(m_folder.filePath("a.pdf"), pdf);
        QProcess process;
        process.start("pdfimages", {"-list", m_folder.filePath("a.pdf")});
        Desk::require(process.waitForFinished() && process.exitCode() == 0, "pdfimages failed");
        QStringList encodings;
        for (const QString& line :
             QString(process.readAllStandardOutput()).split(u'\n', Qt::SkipEmptyParts).mid(2))
            encodings << line.split(u' ', Qt::SkipEmptyParts).value(8);
        encodings.removeDuplicates();
        return encodings;
    }

private slots:
    void initTestCase() {
        if (const QByteArray reason = Desk::whyLacking({"pdfimages"}); !reason.isEmpty())
            QSKIP(reason.constData());
    }

    void latticesAreLossless() {
        for (const Model model : {Model::Square, Model::Plane}) {
            Desk desk(Desk::small(4, {"--model", systemOf(model).name(), "--sizes", "8,16"}));
            desk.type("pictureSize", "200");
            const PicturePanel& picture = desk.panel<PicturePanel>();
            Desk::await([&] { return picture.request().specimen.size == 200 && !picture.isComputing(); });
            const ExportItem item = desk.window().workspace().figures().first();
            QCOMPARE(encodingsIn(figureBytes(item, ExportFormat::Pdf, {})), QStringList("image"));

            const AnimationRequest request{
                .source = {.model = model, .sigma = systemOf(model).defaultSigma()},
                .size = 200,
                .steps = Grid{0.1, 0.5, 2},
                .format = AnimationFormat::Pdf};
            QCOMPARE(encodingsIn(makeAnimation(request, RunControl())->content), QStringList("image"));
        }
    }
};

LRPERC_TEST_SUITE(PdfImagesTest)
#include "PdfImagesTest.moc"
