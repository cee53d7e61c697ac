#pragma once

#include "engine/picture/PictureSource.h"
#include "widgets/controls/HiddenParts.h"
#include "widgets/pictures/Scene.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;
class QToolButton;

namespace lrperc {

class ValueField;

/// The controls of the picture: a column beside a chain, and a row above a square.
class PictureBar : public QWidget {
    Q_OBJECT

public:
    explicit PictureBar(QWidget* parent = nullptr);

    /// Also drops a refused size.
    void setSystem(const PictureSource& source, Size size);
    void setSystem(Model model, Size size) { setSystem(PictureSource{model}, size); }
    void setView(PictureView view);
    void setPlaying(bool playing);
    /// Says whether Play and Step act on an outbreak.
    void setOutbreak(bool shown);
    void setHiddenParts(const HiddenParts& hidden);

signals:
    void playClicked();
    void stepClicked();
    void viewChosen(lrperc::PictureView view);
    void sizeChosen(lrperc::Size size);
    /// Why the typed size is not in force; empty once that is over.
    void refusalChanged(const QString& message);
    void zoomClicked(double factor);
    void fitClicked();

private:
    void readSize(const QString& text);
    void refresh();

    PictureSource m_source;
    Size m_systemSize = 0;
    HiddenParts m_hidden;
    bool m_playing = false;
    bool m_outbreak = false;
    QPushButton* m_play;
    QPushButton* m_step;
    QComboBox* m_view;
    QLabel* m_sizeLabel;
    ValueField* m_size;
    QToolButton* m_zoomOut;
    QToolButton* m_zoomIn;
    QToolButton* m_fit;
};

} // namespace lrperc
