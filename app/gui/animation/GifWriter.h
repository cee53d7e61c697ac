#pragma once

#include "engine/platform/RunControl.h"

#include <QImage>
#include <QList>

namespace lrperc {

/// One table of colours for all frames of an animation, so that what stands still does not flicker.
class FramePalette {
public:
    /// A GIF has 256 places, and needs one for the pixels that have not changed.
    static constexpr int mostColors = 255;

    /// Takes the commonest colours of the samples exactly, and rarer ones where no taken colour is close.
    explicit FramePalette(const QList<QImage>& samples);

    const QList<QRgb>& colors() const { return m_colors; }
    /// Returns a frame of 32-bit pixels with the index of the nearest colour in place of each.
    QImage indexed(const QImage& frame) const;

private:
    QList<QRgb> m_colors;
};

/// Collects frames and encodes them, through giflib, as a GIF that plays for some seconds and then repeats.
class GifWriter {
public:
    /// All frames have this size and share at most 255 colours. `comment` goes into the file's metadata.
    GifWriter(const QSize& size, QList<QRgb> colors, QString comment);

    /// Appends a frame whose pixels are indices of the colours.
    void add(const QImage& indexed);
    /// Returns the file and its number of frames. Frames are left out evenly until it is smaller than
    /// `bytes`, or only the first and the last remain. The result has no meaning when cancelled.
    std::pair<QByteArray, int> encodeBelow(qsizetype bytes, const RunControl& control) const;

private:
    QByteArray encode(int frames, const RunControl& control) const;

    QSize m_size;
    QList<QRgb> m_colors;
    QString m_comment;
    QList<QByteArray> m_frames; ///< Each holds its pixels row by row, compressed.
};

} // namespace lrperc
