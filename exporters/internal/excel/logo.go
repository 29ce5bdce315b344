//wording:fixed The parts of an Office Open XML file.

package excel

import (
	"fmt"
	"io"
)

const (
	logoPath = "media/logo.png"
	// emus is how many of a drawing's units make a point.
	emus = 12700
)

// drawLogo gives the latest sheet a drawing that shows the logo in its top left corner, at that size.
func (a *archive) drawLogo(width, height float64) error {
	number := len(a.names)
	a.drawings = append(a.drawings, number)
	for _, link := range [][3]string{
		{"worksheets/_rels/sheet", "drawing", fmt.Sprintf("drawings/drawing%d.xml", number)},
		{"drawings/_rels/drawing", "image", logoPath},
	} {
		if err := a.beginPart(fmt.Sprintf("xl/%s%d.xml.rels", link[0], number)); err != nil {
			return err
		}
		a.printf(`<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="rId1" Type="%s/%s" Target="../%s"/></Relationships>`,
			relationSpace, link[1], link[2])
	}
	if err := a.beginPart(fmt.Sprintf("xl/drawings/drawing%d.xml", number)); err != nil {
		return err
	}
	a.printf(`<xdr:wsDr xmlns:xdr="http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing" xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" xmlns:r="%[1]s">`+
		`<xdr:oneCellAnchor><xdr:from><xdr:col>0</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>0</xdr:row><xdr:rowOff>0</xdr:rowOff></xdr:from><xdr:ext cx="%[2]d" cy="%[3]d"/>`+
		`<xdr:pic><xdr:nvPicPr><xdr:cNvPr id="2" name="Logo"/><xdr:cNvPicPr><a:picLocks noChangeAspect="1"/></xdr:cNvPicPr></xdr:nvPicPr>`+
		`<xdr:blipFill><a:blip r:embed="rId1"/><a:stretch><a:fillRect/></a:stretch></xdr:blipFill>`+
		`<xdr:spPr><a:xfrm><a:off x="0" y="0"/><a:ext cx="%[2]d" cy="%[3]d"/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></xdr:spPr>`+
		`</xdr:pic><xdr:clientData/></xdr:oneCellAnchor></xdr:wsDr>`, relationSpace, int(width*emus), int(height*emus))
	return nil
}

// storeLogo adds the file that all the drawings show.
func (a *archive) storeLogo(file string) error {
	if err := a.out.Flush(); err != nil {
		return err
	}
	part, err := a.zip.Create("xl/" + logoPath)
	if err == nil {
		_, err = io.WriteString(part, file)
	}
	return err
}
