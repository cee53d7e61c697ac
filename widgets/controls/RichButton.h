#pragma once

#include <QPushButton>

namespace lrperc {

/// A prominent button whose text may have subscripts.
class RichButton : public QPushButton {
public:
    explicit RichButton(const QString& name, QWidget* parent = nullptr);

    /// In the markup of Symbols.
    void setMarkup(const QString& text);
    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString m_markup;
};

} // namespace lrperc
