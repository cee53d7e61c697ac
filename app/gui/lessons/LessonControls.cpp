#include "app/gui/lessons/LessonControls.h"

#include "app/gui/session/Session.h"
#include "app/gui/shell/MainWindow.h"
#include "widgets/controls/ValueField.h"
#include "widgets/pictures/TinyChainView.h"

#include <QComboBox>
#include <QPainter>
#include <QSlider>
#include <QToolButton>

namespace lrperc {
namespace {

constexpr int ringWidth = 3;
/// The eye gets this long for each step.
constexpr int stepMilliseconds = 1200;
constexpr int glideMilliseconds = 3000;
constexpr int retryMilliseconds = 100;

/// Returns the widgets that stand for a control: in the sidebar or in a presentation, with their sliders.
QList<QWidget*> widgetsOf(const MainWindow& window, const QString& object) {
    const QString slider = (object.endsWith("Box") ? object.chopped(3) : object) + "Slider";
    QStringList names;
    for (const QString& part : QStringList{object, slider, object + "End"})
        names << part << "presenter-" + part;
    if (object == "freePower")
        names << "powerChoice";
    QList<QWidget*> widgets = window.findChildren<QWidget*>();
    widgets.removeIf([&](const QWidget* widget) {
        const auto* button = qobject_cast<const QToolButton*>(widget);
        const QAction* action = button != nullptr ? button->defaultAction() : nullptr;
        return !names.contains(action != nullptr ? action->objectName() : widget->objectName());
    });
    return widgets;
}

void enterNumber(QObject* control, double value) {
    if (auto* box = qobject_cast<QDoubleSpinBox*>(control)) {
        box->setValue(value);
    } else if (auto* field = qobject_cast<ValueField*>(control)) {
        field->setText(fieldText(value, 12));
        field->setModified(true);
        field->commit();
    }
}

} // namespace

Highlight::Highlight(QWidget& window, const QList<QWidget*>& targets)
    : QWidget(&window), m_targets(targets.begin(), targets.end()) {
    setObjectName("lessonHighlight");
    setAttribute(Qt::WA_TransparentForMouseEvents);
    m_due.setSingleShot(true);
    connect(&m_due, &QTimer::timeout, this, &Highlight::place);
    for (QWidget* target : targets)
        for (QWidget* part = target; part != nullptr; part = part->parentWidget())
            part->installEventFilter(this);
    place();
}

bool Highlight::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (QList{QEvent::Move, QEvent::Resize, QEvent::Show, QEvent::Hide}.contains(event->type()))
        m_due.start(0);
    return false;
}

void Highlight::place() {
    QRect around;
    for (const QPointer<QWidget>& target : std::as_const(m_targets))
        if (target && target->isVisible())
            around |=
                target->visibleRegion().boundingRect().translated(target->mapTo(parentWidget(), QPoint()));
    setVisible(!around.isEmpty());
    const QMargins ring(ringWidth, ringWidth, ringWidth, ringWidth);
    setGeometry((around + ring) & parentWidget()->rect());
    // What lies inside is repainted without the ring.
    setMask(QRegion(rect()) - QRegion(rect() - ring - QMargins(1, 1, 1, 1)));
    raise();
}

void Highlight::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(palette().link(), ringWidth));
    constexpr double inset = ringWidth / 2.0;
    painter.drawRoundedRect(QRectF(rect()).adjusted(inset, inset, -inset, -inset), ringWidth + 1,
                            ringWidth + 1);
}

LessonControls::LessonControls(MainWindow& window, std::vector<LessonStep> steps)
    : m_window(window), m_steps(std::move(steps)) {
    m_pause.setSingleShot(true);
    connect(&m_pause, &QTimer::timeout, this, &LessonControls::advance);
    m_glide.setDuration(glideMilliseconds);
    m_glide.setEasingCurve(QEasingCurve::InOutSine);
    connect(&m_glide, &QAbstractAnimation::finished, this, [this] { m_pause.start(stepMilliseconds); });
    for (const LessonStep& step : m_steps) {
        watch(objectOf(step));
        for (QWidget* widget : widgetsOf(window, lessonControl(step.control).object))
            watch(widget);
        // The line on a plot moves the control too.
        if (step.control == "control")
            connect(&window.session(), &Session::controlChanged, this,
                    [this] { m_used = m_used || m_window.session().isControlHeld(); });
    }
}

LessonControls::~LessonControls() {
    setHighlighted(false);
}

QObject* LessonControls::objectOf(const LessonStep& step) const {
    return m_window.findChild<QObject*>(lessonControl(step.control).object);
}

void LessonControls::watch(QObject* control) {
    const auto use = [this] { m_used = true; };
    if (const auto* action = qobject_cast<QAction*>(control))
        connect(action, &QAction::triggered, this, use);
    else if (const auto* button = qobject_cast<QAbstractButton*>(control))
        connect(button, &QAbstractButton::clicked, this, use);
    else if (const auto* list = qobject_cast<QComboBox*>(control))
        connect(list, &QComboBox::activated, this, use);
    else if (const auto* slider = qobject_cast<QSlider*>(control))
        connect(slider, &QSlider::actionTriggered, this, use);
    else if (const auto* field = qobject_cast<ValueField*>(control))
        connect(field, &ValueField::entered, this, use);
    else if (const auto* box = qobject_cast<QDoubleSpinBox*>(control))
        connect(box, &QDoubleSpinBox::valueChanged, this, use);
    else if (const auto* chain = qobject_cast<TinyChainView*>(control))
        connect(chain, &TinyChainView::changed, this, use);
}

void LessonControls::setHighlighted(bool highlighted) {
    qDeleteAll(std::exchange(m_rings, {}));
    QStringList objects;
    for (const LessonStep& step : m_steps)
        objects << lessonControl(step.control).object;
    objects.removeDuplicates();
    if (highlighted)
        for (const QString& object : std::as_const(objects))
            m_rings << new Highlight(m_window, widgetsOf(m_window, object));
}

void LessonControls::play() {
    m_glide.stop();
    m_used = true;
    m_next = 0;
    advance();
}

bool LessonControls::isReadyFor(const LessonStep& step) const {
    // A result should be whole before a step replaces it or adds to it.
    if (step.control == "run" || step.control == "new-sample")
        return m_window.activity().state() != RunState::Running &&
               m_window.session().shownAnalysis().isSettled();
    return objectOf(step)->property("enabled").toBool();
}

void LessonControls::advance() {
    if (m_next >= m_steps.size())
        return;
    if (!isReadyFor(m_steps[m_next]))
        return m_pause.start(retryMilliseconds);
    perform(m_steps[m_next++]);
    if (m_glide.state() != QAbstractAnimation::Running)
        m_pause.start(stepMilliseconds);
}

void LessonControls::perform(const LessonStep& step) {
    QObject* control = objectOf(step);
    Session& session = m_window.session();
    if (auto* action = qobject_cast<QAction*>(control)) {
        action->trigger();
    } else if (auto* button = qobject_cast<QAbstractButton*>(control)) {
        button->click();
    } else if (auto* chain = qobject_cast<TinyChainView*>(control)) {
        chain->toggle(step.bond.first, step.bond.second);
    } else if (step.control == "control" || step.control == "power") {
        // These two restart nothing, so they can move as a hand would move them.
        const double from = step.control == "control"
                                ? session.control()
                                : session.analysis().options().power.value_or(
                                      traitsOf(session.study().settings().parameters).power);
        disconnect(&m_glide, &QVariantAnimation::valueChanged, this, nullptr);
        m_glide.setStartValue(from);
        m_glide.setEndValue(step.value);
        connect(&m_glide, &QVariantAnimation::valueChanged, this, [this, control](const QVariant& value) {
            const bool arrived = m_glide.currentTime() == m_glide.duration();
            enterNumber(control, arrived ? m_glide.endValue().toDouble()
                                         : QString::number(value.toDouble(), 'g', 3).toDouble());
        });
        m_glide.start();
    } else {
        enterNumber(control, step.value);
    }
}

} // namespace lrperc
