#include "widgets/export/ExportDialog.h"

#include "engine/platform/SystemCalls.h"
#include "widgets/export/OnDemandPanel.h"
#include "widgets/jobs/JobQueue.h"
#include "widgets/platform/UserFiles.h"
#include "widgets/theme/Layouts.h"
#include "widgets/theme/Markup.h"
#include "widgets/theme/Theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QCoreApplication>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QSettings>
#include <QSpinBox>
#include <QTimer>
#include <array>

namespace lrperc {
namespace {

constexpr QSize previewSize{480, 380};
constexpr std::array exportPresets{slidePreset, paperPreset};

QSpinBox* exportSpinBox(int min, int max, int step, QWidget* parent) {
    auto* box = new QSpinBox(parent);
    box->setRange(min, max);
    box->setSingleStep(step);
    box->setKeyboardTracking(false);
    return box;
}

/// Handles the events that are due, without waiting. A released program may answer a chooser from a timer of
/// no delay, and expect the file as soon as its click on the button returns.
void deliverDueEvents() {
    QCoreApplication::processEvents(QEventLoop::ExcludeUserInputEvents);
}

} // namespace

ExportDialog::ExportDialog(const QList<ExportItem>& items, QWidget* parent)
    : QDialog(parent), m_items(items), m_figure(new QComboBox(this)), m_preset(new QComboBox(this)),
      m_format(new QComboBox(this)), m_width(exportSpinBox(144, 4000, 20, this)),
      m_height(exportSpinBox(108, 4000, 20, this)), m_fontSize(exportSpinBox(6, 72, 1, this)),
      m_resolution(exportSpinBox(72, 1200, 72, this)), m_dark(new QCheckBox(tr("Dark background"), this)),
      m_caption(new QCheckBox(tr("Print parameters and seed"), this)), m_preview(new QLabel(this)),
      m_message(new QLabel(this)), m_leftOut(new QLabel(this)) {
    setWindowTitle(tr("Export figures"));
    for (const ExportItem& item : m_items) {
        if (item.panel)
            item.panel->keepUpFor(this);
        m_awaited.append(item.figure);
    }
    m_preview->setObjectName("preview");
    m_preview->setAccessibleName(tr("Preview"));
    m_preview->setAlignment(Qt::AlignCenter);
    m_preview->setMinimumSize(previewSize);
    m_message->setObjectName("message");
    m_leftOut->setObjectName("leftOut");
    m_leftOut->hide();
    for (QLabel* label : {m_message, m_leftOut}) {
        label->setTextFormat(Qt::PlainText);
        label->setWordWrap(true);
    }
    setLayout(columnOf({{rowOf({makeForm(), {m_preview, 1}}), 1}, m_leftOut, m_message, makeButtons()}));
    applyOptions();
    awaitFigures();
}

void ExportDialog::awaitFigures() {
    bool gained = false;
    for (int index = static_cast<int>(m_items.size()) - 1; index >= 0; --index) {
        const ExportItem& item = m_items[index];
        const bool lacking = item.panel && item.panel->isComputing();
        if ((lacking && item.panel->failure().isEmpty()) || !m_awaited.removeOne(item.figure))
            continue;
        gained = true;
        if (lacking) {
            m_leftOut->setText(
                tr("A figure is left out, as it could not be computed. %1").arg(item.panel->failure()));
            m_leftOut->show();
        }
        if (lacking || item.figure->isFigureEmpty()) {
            const QSignalBlocker quiet(m_figure);
            m_items.removeAt(index);
            m_figure->removeItem(index);
        }
    }
    if (gained)
        applyOptions();
    constexpr std::chrono::milliseconds unnoticed(100);
    if (!m_awaited.isEmpty())
        QTimer::singleShot(unnoticed, this, &ExportDialog::awaitFigures);
}

QLayout* ExportDialog::makeForm() {
    for (const ExportItem& item : m_items)
        m_figure->addItem(item.figure->figureTitle());
    m_format->addItems({"PNG", "SVG", "PDF", tr("CSV (the data)")});
    m_format->setCurrentIndex(
        std::clamp(QSettings().value("export/format").toInt(), 0, m_format->count() - 1));
    m_preset->addItems({tr("A slide"), tr("A paper"), tr("Own settings")});
    setOptions(savedOptions());

    auto* form = new QFormLayout;
    const auto addRow = [form](QWidget* control, const QString& name, const QString& label,
                               const QString& help) {
        form->addRow(label, described(control, name, label, help));
    };
    const QString points = tr("In points: 72 make an inch, and a column of a journal is about 246 wide.");
    addRow(m_figure, "figure", tr("Figure"), tr("It is exported with its present zoom."));
    addRow(m_preset, "preset", tr("Made for"),
           tr("Sets the format, the size and the type for a 16:9 slide, or for one column of a journal."));
    addRow(m_format, "format", tr("Format"),
           tr("SVG and PDF stay sharp at any size. CSV holds the numbers behind the figure."));
    addRow(m_width, "width", tr("Width"), points);
    addRow(m_height, "height", tr("Height"), points);
    addRow(m_fontSize, "fontSize", tr("Font size"), tr("Lines and markers grow with the font."));
    addRow(m_resolution, "resolution", tr("Resolution"),
           tr("Pixels per inch of a PNG image. At 72, one point is one pixel."));
    form->addRow(described(m_dark, "dark", m_dark->text(),
                           tr("Uses the colours of the dark theme, for dark slides.")));
    form->addRow(
        described(m_caption, "caption", m_caption->text(),
                  tr("Adds a small line under the figure. The file's metadata records them in any case.")));
    connect(m_preset, &QComboBox::currentIndexChanged, this, &ExportDialog::choosePreset);
    for (QComboBox* box : {m_figure, m_format})
        connect(box, &QComboBox::currentIndexChanged, this, &ExportDialog::applyOptions);
    for (QSpinBox* box : {m_width, m_height, m_fontSize, m_resolution}) {
        box->setSuffix(box == m_resolution ? " dpi" : " pt");
        connect(box, &QSpinBox::valueChanged, this, &ExportDialog::applyOptions);
    }
    for (QCheckBox* box : {m_dark, m_caption})
        connect(box, &QCheckBox::toggled, this, &ExportDialog::applyOptions);
    return form;
}

QWidget* ExportDialog::makeButtons() {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close, this);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    const auto add = [&](const QString& name, const QString& text, const QString& help, const auto& action) {
        QPushButton* button =
            described(buttons->addButton(text, QDialogButtonBox::ActionRole), name, text, help);
        connect(button, &QPushButton::clicked, this, action);
        return button;
    };
    add("save", tr("Save…"), tr("Saves this figure to a file."), &ExportDialog::saveOne)->setDefault(true);
    add("saveAll", tr("Save all…"), tr("Saves every figure into one folder, in this format."),
        &ExportDialog::saveAll);
    add("copy", tr("Copy"), tr("Puts this figure on the clipboard."), [this] {
        attempt([this] {
            copyFigure(m_items[m_figure->currentIndex()], format(), options());
            return tr("Copied to the clipboard.");
        });
    });
    return buttons;
}

void ExportDialog::selectFigure(const Figure* figure) {
    if (const auto found = std::ranges::find(m_items, figure, &ExportItem::figure); found != m_items.end())
        m_figure->setCurrentIndex(static_cast<int>(found - m_items.begin()));
}

ExportOptions ExportDialog::savedOptions() {
    const QSettings settings;
    const ExportOptions standard;
    const auto number = [&settings](const char* key, int fallback, int min, int max) {
        return std::clamp(settings.value(key, fallback).toInt(), min, max);
    };
    return {{number("export/width", standard.size.width(), 144, 4000),
             number("export/height", standard.size.height(), 108, 4000)},
            number("export/fontSize", standard.fontSize, 6, 72),
            number("export/resolution", standard.resolution, 72, 1200),
            settings.value("export/dark", standard.dark).toBool(),
            settings.value("export/caption", standard.caption).toBool()};
}

ExportFormat ExportDialog::format() const {
    return static_cast<ExportFormat>(m_format->currentIndex());
}

ExportOptions ExportDialog::options() const {
    return {{m_width->value(), m_height->value()},
            m_fontSize->value(),
            m_resolution->value(),
            m_dark->isChecked(),
            m_caption->isChecked()};
}

void ExportDialog::setOptions(const ExportOptions& options) {
    const auto set = [](QSpinBox* box, int value) {
        const QSignalBlocker quiet(box);
        box->setValue(value);
    };
    set(m_width, options.size.width());
    set(m_height, options.size.height());
    set(m_fontSize, options.fontSize);
    set(m_resolution, options.resolution);
    for (const auto& [box, checked] : {std::pair(m_dark, options.dark), {m_caption, options.caption}}) {
        const QSignalBlocker quiet(box);
        box->setChecked(checked);
    }
}

void ExportDialog::choosePreset(int index) {
    const ExportPreset preset =
        index < std::ssize(exportPresets) ? exportPresets.at(index) : ExportPreset{{}, format()};
    ExportOptions chosen = preset.options;
    // Slides may be dark, but paper is not.
    chosen.dark = m_dark->isChecked() && chosen.size != paperPreset.options.size;
    setOptions(chosen);
    const QSignalBlocker quiet(m_format);
    m_format->setCurrentIndex(static_cast<int>(preset.format));
    applyOptions();
}

void ExportDialog::applyOptions() {
    const auto fitting = std::ranges::find_if(exportPresets, [now = options()](const ExportPreset& preset) {
        return preset.options.size == now.size && preset.options.fontSize == now.fontSize;
    });
    const QSignalBlocker quiet(m_preset);
    m_preset->setCurrentIndex(static_cast<int>(fitting - exportPresets.begin()));
    for (QWidget* control :
         std::array<QWidget*, 6>{m_preset, m_width, m_height, m_fontSize, m_dark, m_caption})
        control->setEnabled(format() != ExportFormat::Csv);
    m_resolution->setEnabled(format() == ExportFormat::Png);
    const bool ready = !m_items.isEmpty() && !m_awaited.contains(m_items[m_figure->currentIndex()].figure);
    for (const char* name : {"save", "copy"})
        findChild<QPushButton*>(name)->setEnabled(ready);
    findChild<QPushButton*>("saveAll")->setEnabled(ready && m_awaited.isEmpty());
    if (!ready) {
        m_preview->setText(m_items.isEmpty() ? tr("There is nothing to export yet.")
                                             : tr("This figure is being computed…"));
        m_message->clear();
        return;
    }
    ExportOptions preview = options();
    const QSize pixels = preview.size * (preview.resolution / 72.0);
    const QSize shown = preview.size.scaled(previewSize, Qt::KeepAspectRatio);
    const double ratio = devicePixelRatioF();
    preview.resolution = std::max(1, static_cast<int>(72 * ratio * shown.width() / preview.size.width()));
    attempt([&] {
        QImage image = figureImage(m_items[m_figure->currentIndex()], preview);
        image.setDevicePixelRatio(ratio);
        m_preview->setPixmap(QPixmap::fromImage(image));
        return format() == ExportFormat::Png ? tr("%1 × %2 pixels").arg(pixels.width()).arg(pixels.height())
                                             : QString();
    });
}

void ExportDialog::done(int result) {
    QSettings settings;
    settings.setValue("export/format", m_format->currentIndex());
    for (const QSpinBox* box : {m_width, m_height, m_fontSize, m_resolution})
        settings.setValue("export/" + box->objectName(), box->value());
    for (const QCheckBox* box : {m_dark, m_caption})
        settings.setValue("export/" + box->objectName(), box->isChecked());
    QDialog::done(result);
}

void ExportDialog::saveOne() {
    // The item is copied, since the list may shrink while the file is chosen.
    const ExportItem item = m_items[m_figure->currentIndex()];
    QStringList suffixes;
    QStringList filters;
    for (int index = 0; index < m_format->count(); ++index) {
        suffixes.append(suffixOf(static_cast<ExportFormat>(index)));
        filters.append(QString("%1 (*.%2)").arg(suffixes.last().toUpper(), suffixes.last()));
    }
    filters.move(m_format->currentIndex(), 0);
    const FileChoice choice{tr("Save figure"), filters, item.figure->figureName(), exportFolderKey};
    chooseFileToSave(*this, choice, [this, item, suffixes](const QString& path) {
        attempt([&] {
            const qsizetype named = suffixes.indexOf(QFileInfo(path).suffix().toLower());
            saveFigure(item, static_cast<ExportFormat>(named), options(), path);
            return tr("Saved %1.").arg(displayedPath(path));
        });
    });
    deliverDueEvents();
}

void ExportDialog::saveAll() {
    QStringList names;
    for (const ExportItem& item : m_items)
        names.append(item.figure->figureName() + u'.' + suffixOf(format()));
    const FileChoice choice{.title = tr("Save all figures"), .folderKey = exportFolderKey};
    chooseFolderToSave(*this, choice, names, [this, chosen = format()](const QStringList& paths) {
        attempt([&] {
            for (qsizetype i = 0; i < paths.size(); ++i)
                saveFigure(m_items[i], chosen, options(), paths[i]);
            if (!userKnowsPaths())
                return tr("Saved all figures as downloads.");
            return tr("Saved all figures in %1.").arg(displayedPath(QFileInfo(paths.first()).path()));
        });
    });
    deliverDueEvents();
}

void ExportDialog::attempt(const std::function<QString()>& action) {
    QPalette colours = palette();
    if (const QString failure = failureOf([&] { m_message->setText(action()); }); !failure.isEmpty()) {
        m_message->setText(failure);
        colours.setColor(QPalette::WindowText, Theme::instance().style().warning());
    }
    m_message->setPalette(colours);
}

} // namespace lrperc
