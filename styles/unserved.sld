<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0"
    xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>Unserved demand in each pixel</Name>
    <UserStyle>
      <Title>Unserved demand in each pixel</Title>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <Opacity>0.85</Opacity>
            <ColorMap>
              <ColorMapEntry color="#ffffff" opacity="0" quantity="0" label="None"/>
              <ColorMapEntry color="#ffffff" opacity="0" quantity="0.0000009989999999999999"/>
              <ColorMapEntry color="#f3dcef" opacity="1" quantity="0.000001" label="Under 1"/>
              <ColorMapEntry color="#f3dcef" opacity="1" quantity="0.999"/>
              <ColorMapEntry color="#dea2d8" opacity="1" quantity="1" label="1 to 10"/>
              <ColorMapEntry color="#dea2d8" opacity="1" quantity="9.99"/>
              <ColorMapEntry color="#b75cb0" opacity="1" quantity="10" label="10 to 100"/>
              <ColorMapEntry color="#b75cb0" opacity="1" quantity="99.9"/>
              <ColorMapEntry color="#81207b" opacity="1" quantity="100" label="100 to 1000"/>
              <ColorMapEntry color="#81207b" opacity="1" quantity="999"/>
              <ColorMapEntry color="#3f073e" opacity="1" quantity="1000" label="1000 or more"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
