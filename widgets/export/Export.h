#pragma once

#include "engine/model/Parameters.h"
#include "widgets/export/Figure.h"

#include <QImage>
#include <QPainter>
#include <QPdfWriter>
#include <functional>

namespace lrperc {

class OnDemandPanel;
struct Curves;

/// Returns the model, its parameters, boundary, sizes, grid and seed; sizes and grid are left out when there
/// are no sizes. Append whatever else applies, such as {"realizations", "4000"}.
Provenance provenanceOf(const Parameters& parameters, Seed seed);

/// Returns that of the curves' parameters, with the realizations of each size.
Provenance provenanceOfCurves(const Curves& curves, Seed seed);

/// Returns one line, with the program's version first: "lrperc 1.1.0: model=chain sigma=0.5 …".
QString describe(const Provenance& provenance);

/// Figures and animations go to one folder, which the settings keep under this key.
inline constexpr const char* exportFolderKey = "export/folder";

enum class ExportFormat { Png, Svg, Pdf, Csv };

struct ExportOptions {
    QSize size{480, 360}; ///< The page is measured in points (1/72 inch).
    int fontSize = 12;    ///< The type is measured in points.
    int resolution = 288; ///< A PNG has this many dots per inch.
    bool dark = false;
    bool caption = true; ///< Prints the provenance under the figure. The file's metadata always holds it.
};

/// A size, type and format that suit one use of a figure. Both leave the provenance to the file's metadata.
struct ExportPreset {
    ExportOptions options;
    ExportFormat format = ExportFormat::Png;
};

/// It fills a 16:9 slide, with type that the back row can read, and gives 1920 × 1080 pixels.
inline constexpr ExportPreset slidePreset{{{960, 540}, 24, 144, false, false}, ExportFormat::Png};
/// It is as wide as a journal's column, with the type of a caption.
inline constexpr ExportPreset paperPreset{{{246, 185}, 8, 600, false, false}, ExportFormat::Pdf};

struct ExportItem {
    const Figure* figure = nullptr;
    std::function<Provenance()>
        provenance;                 ///< It is asked at the moment of export, as a run may be going on.
    OnDemandPanel* panel = nullptr; ///< Computes the figure, if that is done only on demand.
};

/// Returns "png", "svg", "pdf" or "csv".
QString suffixOf(ExportFormat format);

/// Throws an OutputError above 64 million pixels, as does every function below that needs an image.
QImage figureImage(const ExportItem& item, const ExportOptions& options);
/// Returns the content of a PNG file. Throws an OutputError if the image cannot be encoded.
QByteArray pngBytes(const QImage& image);
/// Returns the content of the file.
QByteArray figureBytes(const ExportItem& item, ExportFormat format, const ExportOptions& options);
/// Puts the picture on the clipboard, as an image and in `format`, or for Csv the data as text.
void copyFigure(const ExportItem& item, ExportFormat format, const ExportOptions& options);
/// Writes the file whole or not at all. Throws an OutputError that names the cause.
void saveFigure(const ExportItem& item, ExportFormat format, const ExportOptions& options,
                const QString& path);
/// Does the same for the content of any export. Qt's writers fail by writing nothing, so that is refused too.
void writeExport(const QString& path, const QByteArray& content);

constexpr int pointsPerInch = 72;

/// Gives a PDF pages of `size` points without margins, to be painted in points, and fills in its metadata.
inline void preparePdf(QPdfWriter& pdf, const QSize& size, const QString& title,
                       const Provenance& provenance) {
    pdf.setResolution(pointsPerInch);
    pdf.setPageSize(QPageSize(size, QString(), QPageSize::ExactMatch));
    pdf.setPageMargins({});
    pdf.setTitle(title);
    pdf.setCreator(describe(provenance));
}

/// Paints a PDF whose images keep every pixel. A plain painter would store them as JPEG.
class PdfPainter : public QPainter {
public:
    explicit PdfPainter(QPdfWriter& pdf) : QPainter(&pdf) { setRenderHint(LosslessImageRendering); }
};

} // namespace lrperc
