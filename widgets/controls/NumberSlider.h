#pragma once

#include <QWidget>

class QLabel;
class QSlider;

namespace lrperc {

class ValueField;

/// A slider from zero, with its ends labelled, and a number box. Neither changes the value: the owner answers
/// with setValue().
class NumberSlider : public QWidget {
    Q_OBJECT

public:
    explicit NumberSlider(const QString& name, QWidget* parent = nullptr);

    /// Sets the slider's end and its steps; a larger value extends it.
    void setScale(double max, int steps);
    void setValue(double value);
    void describe(const QString& name, const QString& tip);
    ValueField* field() const { return m_field; }

signals:
    /// `continued` is false for the first value of a drag.
    void moved(double value, bool continued);

private:
    void placeHandle();

    QSlider* m_slider;
    ValueField* m_field;
    QLabel* m_end;
    double m_value = 0;
    double m_max = 1;
    int m_steps = 100;
    bool m_dragged = false;
    bool m_placing = false;
};

} // namespace lrperc
