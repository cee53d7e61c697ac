#include "app/gui/animation/GifWriter.h"

#include "app/gui/animation/Film.h"

#include <QHash>
#include <algorithm>
#include <array>
#include <functional>
#include <gif_lib.h>
#include <memory>
#include <span>
#include <vector>

namespace lrperc {
namespace {

int colorGap(QRgb a, QRgb b) {
    return std::abs(qRed(a) - qRed(b)) + std::abs(qGreen(a) - qGreen(b)) + std::abs(qBlue(a) - qBlue(b));
}

/// Returns how many pixels have each colour, and that colour, the commonest first.
std::vector<std::pair<int, QRgb>> colorsByUse(const QList<QImage>& images) {
    QHash<QRgb, int> counts;
    for (const QImage& image : images)
        for (const QRgb pixel :
             std::span(reinterpret_cast<const QRgb*>(image.constBits()), image.sizeInBytes() / sizeof(QRgb)))
            ++counts[pixel];
    std::vector<std::pair<int, QRgb>> sorted;
    sorted.reserve(counts.size());
    for (auto entry = counts.cbegin(); entry != counts.cend(); ++entry)
        sorted.emplace_back(entry.value(), entry.key());
    std::ranges::sort(sorted, std::greater());
    return sorted;
}

constexpr int gifColorBits = 8;
constexpr int gifColorPlaces = 1 << gifColorBits;
/// This index is transparent, so the frame before shows through.
constexpr GifPixelType unchangedPixel = gifColorPlaces - 1;

/// giflib's only failure, once its arguments are right, is a lack of memory.
void requireGif(bool succeeded) {
    if (!succeeded)
        throw std::bad_alloc();
}

/// No exception may pass through giflib, so a failure is told by the count.
int appendGifBytes(GifFileType* gif, const GifByteType* bytes, int count) {
    try {
        static_cast<QByteArray*>(gif->UserData)->append(reinterpret_cast<const char*>(bytes), count);
        return count;
    } catch (const std::bad_alloc&) {
        return 0;
    }
}

struct GifCloser {
    void operator()(GifFileType* gif) const { EGifCloseFile(gif, nullptr); }
};

void putGifHeader(GifFileType* gif, const QSize& size, const QList<QRgb>& colors) {
    std::array<GifColorType, gifColorPlaces> table{};
    std::ranges::transform(colors, table.begin(), [](QRgb color) {
        return GifColorType{static_cast<GifByteType>(qRed(color)), static_cast<GifByteType>(qGreen(color)),
                            static_cast<GifByteType>(qBlue(color))};
    });
    const ColorMapObject map{.ColorCount = gifColorPlaces,
                             .BitsPerPixel = gifColorBits,
                             .SortFlag = false,
                             .Colors = table.data()};
    EGifSetGifVersion(gif, true);
    requireGif(EGifPutScreenDesc(gif, size.width(), size.height(), gifColorBits, 0, &map));

    // This extension holds the number of repeats, and zero stands for no end.
    const QByteArray application = "NETSCAPE2.0";
    constexpr std::array<GifByteType, 3> repeats{1, 0, 0};
    requireGif(EGifPutExtensionLeader(gif, APPLICATION_EXT_FUNC_CODE) &&
               EGifPutExtensionBlock(gif, application.size(), application.data()) &&
               EGifPutExtensionBlock(gif, repeats.size(), repeats.data()) && EGifPutExtensionTrailer(gif));
}

/// `before` is empty for the first frame.
void putGifFrame(GifFileType* gif, const QSize& size, const QByteArray& pixels, const QByteArray& before,
                 std::chrono::milliseconds shown) {
    constexpr std::chrono::milliseconds tick(10);
    const GraphicsControlBlock timing{.DisposalMode = DISPOSE_DO_NOT,
                                      .UserInputFlag = false,
                                      .DelayTime = static_cast<int>(shown / tick),
                                      .TransparentColor =
                                          before.isEmpty() ? NO_TRANSPARENT_COLOR : unchangedPixel};
    std::array<GifByteType, 4> block{};
    EGifGCBToExtension(&timing, block.data());
    std::vector<GifPixelType> changes(pixels.begin(), pixels.end());
    for (qsizetype index = 0; index < before.size(); ++index)
        if (pixels[index] == before[index])
            changes[index] = unchangedPixel;
    requireGif(EGifPutExtension(gif, GRAPHICS_EXT_FUNC_CODE, block.size(), block.data()) &&
               EGifPutImageDesc(gif, 0, 0, size.width(), size.height(), false, nullptr) &&
               EGifPutLine(gif, changes.data(), static_cast<int>(changes.size())));
}

} // namespace

FramePalette::FramePalette(const QList<QImage>& samples) {
    // The eye hardly tells closer colours apart, and fewer colours make smaller files.
    constexpr int leastGap = 14;
    const std::vector<std::pair<int, QRgb>> used = colorsByUse(samples);
    int gap = leastGap;
    do {
        m_colors.clear();
        for (auto next = used.begin(); next != used.end() && m_colors.size() <= mostColors; ++next)
            if (std::ranges::none_of(m_colors,
                                     [&](QRgb taken) { return colorGap(taken, next->second) < gap; }))
                m_colors.append(next->second);
        gap += gap / 6;
    } while (m_colors.size() > mostColors);
}

QImage FramePalette::indexed(const QImage& frame) const {
    return frame.convertToFormat(QImage::Format_Indexed8, m_colors);
}

GifWriter::GifWriter(const QSize& size, QList<QRgb> colors, QString comment)
    : m_size(size), m_colors(std::move(colors)), m_comment(std::move(comment)) {}

void GifWriter::add(const QImage& indexed) {
    constexpr int quickest = 1;
    QByteArray pixels;
    for (int row = 0; row < m_size.height(); ++row)
        pixels.append(reinterpret_cast<const char*>(indexed.constScanLine(row)), m_size.width());
    m_frames.append(qCompress(pixels, quickest));
    m_frames.last().squeeze();
}

std::pair<QByteArray, int> GifWriter::encodeBelow(qsizetype bytes, const RunControl& control) const {
    // Frames that lie further apart differ more, so each of them costs more.
    constexpr double caution = 0.85;
    auto frames = static_cast<int>(m_frames.size());
    QByteArray content = encode(frames, control);
    while (content.size() >= bytes && frames > 2 && control.proceed()) {
        frames = std::max(2, static_cast<int>(caution * frames * bytes / content.size()));
        content = encode(frames, control);
    }
    return {content, frames};
}

QByteArray GifWriter::encode(int frames, const RunControl& control) const {
    constexpr std::chrono::milliseconds restAtTheEnd(1500);
    QByteArray content;
    std::unique_ptr<GifFileType, GifCloser> gif(EGifOpen(&content, appendGifBytes, nullptr));
    requireGif(gif != nullptr);
    putGifHeader(gif.get(), m_size, m_colors);
    requireGif(EGifPutComment(gif.get(), qUtf8Printable(m_comment)));
    QByteArray before;
    for (int frame = 0; frame < frames && control.proceed(); ++frame) {
        const QByteArray pixels = qUncompress(m_frames.at(frame * (m_frames.size() - 1) / (frames - 1)));
        requireGif(!pixels.isEmpty());
        putGifFrame(gif.get(), m_size, pixels, before, frame + 1 < frames ? stepTime(frames) : restAtTheEnd);
        before = pixels;
    }
    // Closing writes the file's last byte.
    gif.reset();
    return content;
}

} // namespace lrperc
