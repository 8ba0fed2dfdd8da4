package batten.ui;

import batten.ui.workspace.Shelf;
import batten.ui.workspace.Widgets;
import batten.ui.workspace.WorkspaceKind;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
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

    Gallery(Shell shell) {
        Widgets.load(this);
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

    private static Node cardOf(WorkspaceKind.Sample sample, Shell shell) {
        Node thumbnail = sample.thumbnail().get();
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
