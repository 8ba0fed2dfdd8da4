package batten.ui.curve;

import atlantafx.base.theme.Styles;
import batten.document.curve.Form;
import batten.document.form.BodyView;
import batten.ui.curve.model.Forming;
import batten.ui.space.SpaceViewport;
import batten.ui.workspace.Widgets;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The body beside the canvas, over a sentence on whether it is closed. */
final class BodyPane extends VBox {
    BodyPane(Forming forming) {
        SpaceViewport viewport = new SpaceViewport();
        viewport.setId("body");
        viewport.setAccessibleText("3D view of the solid");
        viewport.setMinSize(0, 0);
        viewport.setPrefSize(0, 0);
        setVgrow(viewport, Priority.ALWAYS);
        Label sentence = Widgets.prose("");
        sentence.setId("body-sentence");
        sentence.setMaxWidth(Double.MAX_VALUE);
        getChildren().addAll(viewport, sentence);
        getStyleClass().add("body-pane");
        getStylesheets().add(BodyPane.class.getResource("form.css").toExternalForm());
        Widgets.showIf(this, forming.form().map(form -> form.sweep() != Form.Sweep.NONE));
        forming.body().subscribe(body -> show(body, viewport, sentence));
    }

    private static void show(BodyView body, SpaceViewport viewport, Label sentence) {
        viewport.setSpaceScene(body.scene());
        viewport.setVisible(!body.scene().shapes().isEmpty());
        sentence.setText(body.sentence());
        sentence.pseudoClassStateChanged(Styles.STATE_DANGER, body.flaw().isPresent());
    }
}
