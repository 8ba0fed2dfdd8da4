package batten.ui;

import batten.ui.workspace.Shelf;
import batten.ui.workspace.Widgets;
import java.util.ArrayDeque;
import java.util.Queue;
import javafx.animation.AnimationTimer;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The first screen: Open, New sketch, and a shelf of samples for each kind of workspace. */
final class Gallery extends ScrollPane {
    // As in the style sheet. A shelf is as long as its cards, so that short ones stand side by side.
    private static final double CARD_PITCH = 202;
    private static final double GAP = 14;
    private static final double MARGINS = 64;
    private static final int CARDS_IN_A_ROW = 6;

    @FXML
    private Button open;

    @FXML
    private Button sketch;

    @FXML
    private Button photo;

    @FXML
    private FlowPane shelves;

    private final Queue<Runnable> missingPictures = new ArrayDeque<>();

    Gallery(Shell shell) {
        Widgets.load(this);
        illustrate(shell);
        open.setOnAction(event -> shell.chooseFile());
        sketch.setOnAction(event -> shell.newSketch());
        photo.setOnAction(event -> shell.newSketchOverPicture());
        for (Shelf kind : Kinds.gallery()) {
            Label heading = new Label(kind.title());
            heading.getStyleClass().add("shelf-title");
            FlowPane shelf = new FlowPane();
            shelf.getStyleClass().add("shelf");
            kind.samples().forEach(sample -> shelf.getChildren().add(cardOf(sample, shell)));
            shelf.prefWrapLengthProperty()
                    .bind(Bindings.min(
                            widthProperty().subtract(MARGINS),
                            Math.min(kind.samples().size(), CARDS_IN_A_ROW) * CARD_PITCH - GAP));
            shelves.getChildren().add(new VBox(8, heading, shelf));
        }
    }

    /** One picture a frame, so that neither the first frame nor a file that is being opened waits for them. */
    private void illustrate(Shell shell) {
        AnimationTimer illustrator = new AnimationTimer() {
            private int frames;

            @Override
            public void handle(long now) {
                if (getScene() == null || missingPictures.isEmpty()) {
                    stop();
                } else if (++frames > 2 && !shell.loader().busy().getValue()) {
                    missingPictures.remove().run();
                }
            }
        };
        sceneProperty().subscribe(scene -> illustrator.start());
    }

    private Node cardOf(Shelf.Sample sample, Shell shell) {
        StackPane thumbnail = new StackPane();
        missingPictures.add(() -> thumbnail.getChildren().add(sample.thumbnail().get()));
        thumbnail.getStyleClass().add("thumbnail");
        Label title = new Label(sample.title());
        title.getStyleClass().add("name");

        Button card = new Button("", new VBox(thumbnail, title, Widgets.prose(sample.description())));
        card.getStyleClass().setAll("sample");
        card.setId("sample-" + sample.name());
        card.setAccessibleText(sample.title());
        card.setOnAction(event -> shell.open(sample.opener()));
        return card;
    }
}
