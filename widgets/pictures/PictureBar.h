#pragma once

#include "engine/model/Parameters.h"
#include "widgets/pictures/PictureView.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;
class QSpinBox;
class QToolButton;

namespace lrperc {

/// The column of controls beside the picture.
class PictureBar : public QWidget {
    Q_OBJECT

public:
    explicit PictureBar(QWidget* parent = nullptr);

    // None of the setters emits a signal.
    void setSystem(Model model, Size size);
    void setView(PictureView view);
    void setPlaying(bool playing);

signals:
    void playClicked();
    void stepClicked();
    void viewChosen(lrperc::PictureView view);
    void sizeChosen(lrperc::Size size);
    void zoomClicked(double factor);
    void fitClicked();

protected:
    void changeEvent(QEvent* event) override;

private:
    void refresh();

    Model m_model = Model::Chain;
    bool m_playing = false;
    QPushButton* m_play;
    QPushButton* m_step;
    QComboBox* m_view;
    QLabel* m_sizeLabel;
    QSpinBox* m_size;
    QToolButton* m_zoomOut;
    QToolButton* m_zoomIn;
    QToolButton* m_fit;
};

} // namespace lrperc
