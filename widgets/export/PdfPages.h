#pragma once

#include "widgets/export/Provenance.h"

#include <QPainter>
#include <QPdfWriter>
#include <QSize>

namespace lrperc {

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
