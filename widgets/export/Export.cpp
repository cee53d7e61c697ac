#include "widgets/export/Export.h"

#include "engine/storage/ComparisonTables.h"
#include "engine/storage/Files.h"
#include "engine/storage/Table.h"
#include "engine/systems/System.h"
#include "engine/text/Tr.h"
#include "widgets/platform/UserFiles.h"
#include "widgets/theme/Theme.h"

#include <QBuffer>
#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>
#include <QSvgGenerator>
#include <QtMath>

namespace lrperc {
namespace {

Provenance provenanceNow(const ExportItem& item) {
    return item.provenance ? item.provenance() : Provenance();
}

QString settingsText(const Provenance& provenance) {
    QString text;
    for (const auto& [name, value] : provenance)
        text += u' ' + name + u'=' + value;
    return text;
}

/// Returns the provenance of the present run, and after it that of each pinned one.
QString descriptionOf(const ExportItem& item) {
    QString description = describe(provenanceNow(item));
    for (const PinnedOrigin& pin : item.figure->pinnedOrigins())
        description += "; " + pin.label + u':' + settingsText(pin.provenance);
    return description;
}

/// Paints in points.
void paintPage(QPainter& painter, const ExportItem& item, const ExportOptions& options) {
    Style style{options.dark, Theme::instance().style().font, options.fontSize / 14.0};
    style.font.setPixelSize(options.fontSize);
    // Hinted letters have widths that hold at one resolution only.
    style.font.setHintingPreference(QFont::PreferNoHinting);
    const QRect page({}, options.size);
    const QString caption = descriptionOf(item);
    const int margin = std::max(2, options.fontSize / 3);
    QTextOption wrapping;
    wrapping.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    const QRectF room = page.adjusted(margin, 0, -margin, 0);
    painter.setFont(style.scaledFont(0.55));
    const int captionHeight = qCeil(painter.boundingRect(room, caption, wrapping).height()) + margin;
    const int figureHeight =
        page.height() - (options.caption ? std::min(captionHeight, page.height() / 3) : 0);

    painter.fillRect(page, style.background());
    painter.save();
    painter.setFont(style.font);
    item.figure->paintFigure(painter, {page.width(), figureHeight}, style);
    painter.restore();
    if (!options.caption)
        return;
    painter.fillRect(page.adjusted(0, figureHeight, 0, 0), style.background());
    painter.setPen(style.mutedText());
    painter.drawText(room.adjusted(0, figureHeight + margin / 2.0, 0, 0), caption, wrapping);
}

void writeSvg(QIODevice& device, const ExportItem& item, const ExportOptions& options) {
    QSvgGenerator svg;
    svg.setOutputDevice(&device);
    svg.setResolution(pointsPerInch);
    svg.setSize(options.size);
    svg.setViewBox(QRect({}, options.size));
    // Before Qt 6.5 these two are written as they come.
    const auto escaped = [](const QString& text) {
        return QT_VERSION < QT_VERSION_CHECK(6, 5, 0) ? text.toHtmlEscaped() : text;
    };
    svg.setTitle(escaped(item.figure->figureTitle()));
    svg.setDescription(escaped(descriptionOf(item)));
    QPainter painter(&svg);
    paintPage(painter, item, options);
}

void writePdf(QIODevice& device, const ExportItem& item, const ExportOptions& options) {
    QPdfWriter pdf(&device);
    preparePdf(pdf, options.size, item.figure->figureTitle(), provenanceNow(item));
    pdf.setCreator(descriptionOf(item));
    PdfPainter painter(pdf);
    paintPage(painter, item, options);
}

Cell cellOfVariant(const QVariant& value) {
    if (value.isNull())
        return {};
    if (value.typeId() == QMetaType::QString)
        return value.toString();
    if (value.typeId() == QMetaType::Double || value.typeId() == QMetaType::Float || value.toDouble() < 0)
        return value.toDouble();
    return static_cast<std::uint64_t>(value.toULongLong());
}

/// As text, a negative number would be guarded like a formula.
Cell cellOfSetting(const QString& value) {
    return value.toDouble() < 0 ? Cell(value.toDouble()) : Cell(value);
}

/// Returns the columns of a figure's data without any rows, and as constants what they do not tell.
Table emptyFigureTable(const QStringList& columns, const Provenance& provenance) {
    Table table;
    for (const auto& [name, value] : provenance)
        if (!columns.contains(name))
            table.constants.emplace_back(name, cellOfSetting(value));
    for (const QString& name : columns)
        table.columns.push_back({name});
    return table;
}

QByteArray figureCsv(const ExportItem& item) {
    FigureData data = item.figure->figureData();
    const bool hasPins = data.columns.removeOne(runColumn);
    LabelledTables runs{{presentRunLabel, emptyFigureTable(data.columns, provenanceNow(item))}};
    for (const PinnedOrigin& pin : item.figure->pinnedOrigins())
        runs.emplace_back(pin.label, emptyFigureTable(data.columns, pin.provenance));
    for (QVariantList row : data.rows) {
        const auto run =
            hasPins ? std::ranges::find(runs, row.takeLast().toString(), &LabelledTables::value_type::first)
                    : runs.begin();
        std::ranges::transform(row, std::back_inserter(run->second.rows.emplace_back()), cellOfVariant);
    }
    return toCsv(hasPins ? stacked(runs) : runs.front().second);
}

} // namespace

Provenance provenanceOf(const Parameters& parameters, Seed seed) {
    Provenance provenance = optionTexts(parameters);
    provenance.append({"seed", QString::number(seed)});
    return provenance;
}

Provenance provenanceOfCurves(const Curves& curves, Seed seed) {
    Provenance origin = provenanceOf(curves.parameters, seed);
    QStringList counts;
    for (const SizeCurves& size : curves.sizes)
        counts.append(QString::number(size.realizations));
    if (!counts.isEmpty())
        origin.append({"realizations",
                       counts.count(counts.first()) == counts.size() ? counts.first() : counts.join(u',')});
    return origin;
}

QString describe(const Provenance& provenance) {
    return "lrperc " LRPERC_VERSION ":" + settingsText(provenance);
}

QString suffixOf(ExportFormat format) {
    return QStringList{"png", "svg", "pdf", "csv"}.at(static_cast<int>(format));
}

QImage figureImage(const ExportItem& item, const ExportOptions& options) {
    constexpr double maxPixels = 64e6;
    const double scale = 1.0 * options.resolution / pointsPerInch;
    const QSize pixels = options.size * scale;
    QImage image =
        1.0 * pixels.width() * pixels.height() > maxPixels ? QImage() : QImage(pixels, QImage::Format_RGB32);
    if (image.isNull())
        throw OutputError(Tr::tr("An image of %1 × %2 pixels is too large. Lower the size or the resolution.")
                              .arg(pixels.width())
                              .arg(pixels.height()));
    image.fill(Style{options.dark, {}, 1}.background());
    QPainter painter(&image);
    painter.scale(scale, scale);
    paintPage(painter, item, options);
    painter.end();
    const int dotsPerMetre = qRound(options.resolution / 0.0254);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    image.setText("Title", item.figure->figureTitle());
    image.setText("Description", descriptionOf(item));
    return image;
}

QByteArray pngBytes(const QImage& image) {
    QBuffer png;
    if (!image.save(&png, "PNG"))
        throw OutputError(Tr::tr("The image could not be encoded as PNG. Memory may have run out."));
    return png.data();
}

QByteArray figureBytes(const ExportItem& item, ExportFormat format, const ExportOptions& options) {
    if (format == ExportFormat::Png)
        return pngBytes(figureImage(item, options));
    if (format == ExportFormat::Csv)
        return figureCsv(item);
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (format == ExportFormat::Svg)
        writeSvg(buffer, item, options);
    else
        writePdf(buffer, item, options);
    return buffer.data();
}

void copyFigure(const ExportItem& item, ExportFormat format, const ExportOptions& options) {
    auto content = std::make_unique<QMimeData>();
    if (format == ExportFormat::Csv) {
        const QByteArray csv = figureCsv(item);
        content->setText(QString::fromUtf8(csv));
        if (clipboardTakesSeveralFormats())
            content->setData("text/csv", csv);
    } else {
        content->setImageData(figureImage(item, options));
        if (format != ExportFormat::Png && clipboardTakesSeveralFormats())
            content->setData(format == ExportFormat::Svg ? "image/svg+xml" : "application/pdf",
                             figureBytes(item, format, options));
    }
    QGuiApplication::clipboard()->setMimeData(content.release());
}

void saveFigure(const ExportItem& item, ExportFormat format, const ExportOptions& options,
                const QString& path) {
    writeExport(path, figureBytes(item, format, options));
}

void writeExport(const QString& path, const QByteArray& content) {
    if (content.isEmpty())
        throw OutputError(
            Tr::tr("%1 was not written, since the export came out empty.").arg(quotedPath(path)));
    writeUserFile(path, content);
}

} // namespace lrperc
