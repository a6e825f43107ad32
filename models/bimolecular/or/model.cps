<?xml version="1.0" encoding="UTF-8"?>
<!-- generated with COPASI 4.49.313 (Source) (http://www.copasi.org) -->
<?oxygen RNGSchema="http://www.copasi.org/static/schema/CopasiML.rng" type="xml"?>
<COPASI xmlns="http://www.copasi.org/static/schema" versionMajor="4" versionMinor="49" versionDevel="313" copasiSourcesModified="0">
  <ListOfFunctions>
    <Function key="Function_6" name="Constant flux (irreversible)" type="PreDefined" reversible="false">
      <MiriamAnnotation>
<rdf:RDF
xmlns:dcterms="http://purl.org/dc/terms/"
xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="#Function_6">
</rdf:Description>
</rdf:RDF>
      </MiriamAnnotation>
      <Expression>
        v
      </Expression>
      <ListOfParameterDescriptions>
        <ParameterDescription key="FunctionParameter_49" name="v" order="0" role="constant"/>
      </ListOfParameterDescriptions>
    </Function>
    <Function key="Function_13" name="Mass action (irreversible)" type="MassAction" reversible="false">
      <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
     <rdf:Description rdf:about="#Function_13">
     <CopasiMT:is rdf:resource="urn:miriam:obo.sbo:SBO:0000163" />
     </rdf:Description>
     </rdf:RDF>
      </MiriamAnnotation>
      <Comment>
        <body xmlns="http://www.w3.org/1999/xhtml">
  <b>Mass action rate law for irreversible reactions</b>
  <p>
  Reaction scheme where the products are created from the reactants and the change of a product quantity is proportional to the product of reactant activities. The reaction scheme does not include any reverse process that creates the reactants from the products. The change of a product quantity is proportional to the quantity of one reactant.
  </p>
  </body>
      </Comment>
      <Expression>
        k1*PRODUCT&lt;substrate_i>
      </Expression>
      <ListOfParameterDescriptions>
        <ParameterDescription key="FunctionParameter_80" name="k1" order="0" role="constant"/>
        <ParameterDescription key="FunctionParameter_81" name="substrate" order="1" role="substrate"/>
      </ListOfParameterDescriptions>
    </Function>
  </ListOfFunctions>
  <Model key="Model_1" name="or: a self-training 2-4-1 network (bimolecular design)" simulationType="time" timeUnit="s" volumeUnit="l" areaUnit="m²" lengthUnit="m" quantityUnit="µmol" type="deterministic" avogadroConstant="6.0221417899999999e+23">
    <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Model_1">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000293"/>
    <CopasiMT:isDescribedBy>
      <rdf:Bag>
        <rdf:li rdf:resource="https://identifiers.org/arxiv:2311.18313"/>
      </rdf:Bag>
    </CopasiMT:isDescribedBy>
  </rdf:Description>
</rdf:RDF>
    </MiriamAnnotation>
    <Comment>
      
  <body xmlns="http://www.w3.org/1999/xhtml">
    <p>A chemical clock feeds the network one row at a time and teaches it the row&apos;s target. No reaction has more than two reactants. Once the mean absolute error is below the threshold, the gate shuts and the weights rest. One row takes about 18 s.</p>
    <p>The table is in the rate constants. k_rowN_xJ_1 is k_feed_2 times the size of input J of row N. k_rowN_dK_2 is that row&apos;s target K, and k_rowN_dK_not_2 is 1 less that target. A reaction whose constant would be 0 is left out.</p>
    <p>To turn a target of 1 into 0, change its teaching reaction to use Y in place of Ybar and to make the minus rail of E; do the reverse to turn a 0 into 1. A shut gate then wakes.</p>
    <p>The learning rate is proportional to k_learn_1 and k_learn_2, and the threshold to k_shut_2 and k_tire_1. Scale both of a pair alike.</p>
    <p>Ring oscillator (always). Each species seeds the next, which then feeds on it, so a pulse travels round the ring. The next but one sweeps up the stragglers.</p>
    <p>Feeding (always). The first clock species of a row brings each input X to the row&apos;s value, which a rate constant holds. X then stays there until the next row.</p>
    <p>Units, layer 1 (always). The difference of each unit&apos;s rails N follows the sum of weight times input, plus the bias. The rails annihilate, so the plus rail is a smooth ReLU of that sum.</p>
    <p>Units, layer 2 (always). The difference of each unit&apos;s rails N follows the sum of weight times input, plus the bias. The rails annihilate, so the plus rail is a smooth ReLU of that sum.</p>
    <p>Read-out (always). The plus rail of an output unit turns Ybar into Y, and the minus rail turns it back. The output Y is therefore the plus rail&apos;s share of the two, a sigmoid of the net input.</p>
    <p>Teaching (always). The second clock species of a row raises the error E of each output: its plus rail with Ybar, at the target d, and its minus rail with Y, at 1 - d.</p>
    <p>Gate (always). The open gate G turns an output&apos;s error E into its Delta, and the shut gate H removes it. What has passed, A, opens the gate, which shuts at a rate set by the threshold.</p>
    <p>Backward pass (always). Each Delta and weight make an error E of the unit below. That unit&apos;s plus rail turns E into its own Delta, and its minus rail removes E. Every Delta decays.</p>
    <p>Update (always). Each input turns its unit&apos;s Delta into weight, on the rail of their product&apos;s sign. The rails of each weight annihilate, which bounds them and keeps their difference.</p>
    <p>Every rate is k times the product of the reactants. The units, micromolar and seconds, are nominal: the network has not been built in a laboratory.</p>
    <p>After Y. Fan, X. Zhang, C. Gao and D. Dochain, Automatic Implementation of Neural Networks through Reaction Networks, Part I: Circuit Design and Convergence Analysis, arXiv:2311.18313.</p>
    <p>Generated by bfcnn, and free to use under the MIT licence.</p>
  </body>

    </Comment>
    <ListOfCompartments>
      <Compartment key="Compartment_0" name="reaction vessel" simulationType="fixed" dimensionality="3" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Compartment_0">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000290"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Compartment>
    </ListOfCompartments>
    <ListOfMetabolites>
      <Metabolite key="Metabolite_0" name="clock 1" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_0">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_1" name="clock 2" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_1">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_2" name="clock 3" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_2">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_3" name="clock 4" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_3">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_4" name="clock 5" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_4">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_5" name="clock 6" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_5">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_6" name="clock 7" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_6">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_7" name="clock 8" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_7">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_8" name="clock 9" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_8">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_9" name="clock 10" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_9">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_10" name="clock 11" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_10">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_11" name="clock 12" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_11">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_12" name="input 1 (x1)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_12">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_13" name="input 2 (x2)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_13">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_14" name="weight 1.1.1 (+)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_14">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_15" name="net input of unit 1.1 (+)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_15">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_16" name="weight 1.1.1 (-)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_16">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_17" name="net input of unit 1.1 (-)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_17">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_18" name="weight 1.1.2 (+)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_18">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_19" name="weight 1.1.2 (-)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_19">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_20" name="bias 1.1 (+)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_20">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_21" name="bias 1.1 (-)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_21">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_22" name="weight 1.2.1 (+)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_22">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_23" name="net input of unit 1.2 (+)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_23">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_24" name="weight 1.2.1 (-)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_24">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_25" name="net input of unit 1.2 (-)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_25">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_26" name="weight 1.2.2 (+)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_26">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_27" name="weight 1.2.2 (-)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_27">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_28" name="bias 1.2 (+)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_28">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_29" name="bias 1.2 (-)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_29">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_30" name="weight 1.3.1 (+)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_30">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_31" name="net input of unit 1.3 (+)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_31">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_32" name="weight 1.3.1 (-)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_32">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_33" name="net input of unit 1.3 (-)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_33">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_34" name="weight 1.3.2 (+)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_34">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_35" name="weight 1.3.2 (-)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_35">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_36" name="bias 1.3 (+)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_36">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_37" name="bias 1.3 (-)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_37">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_38" name="weight 1.4.1 (+)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_38">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_39" name="net input of unit 1.4 (+)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_39">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_40" name="weight 1.4.1 (-)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_40">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_41" name="net input of unit 1.4 (-)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_41">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_42" name="weight 1.4.2 (+)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_42">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_43" name="weight 1.4.2 (-)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_43">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_44" name="bias 1.4 (+)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_44">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_45" name="bias 1.4 (-)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_45">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_46" name="weight 2.1.1 (+)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_46">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_47" name="net input of unit 2.1 (+)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_47">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_48" name="weight 2.1.1 (-)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_48">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_49" name="net input of unit 2.1 (-)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_49">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_50" name="weight 2.1.2 (+)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_50">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_51" name="weight 2.1.2 (-)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_51">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_52" name="weight 2.1.3 (+)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_52">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_53" name="weight 2.1.3 (-)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_53">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_54" name="weight 2.1.4 (+)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_54">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_55" name="weight 2.1.4 (-)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_55">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_56" name="bias 2.1 (+)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_56">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_57" name="bias 2.1 (-)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_57">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_58" name="1 - output of unit 2.1" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_58">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_59" name="output of unit 2.1" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_59">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_60" name="error of unit 2.1 (+)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_60">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_61" name="error of unit 2.1 (-)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_61">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_62" name="gate, open" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_62">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_63" name="delta of unit 2.1 (+)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_63">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_64" name="absolute error that the gate has passed" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_64">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_65" name="gate, shut" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_65">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_66" name="delta of unit 2.1 (-)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_66">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_67" name="error of unit 1.1 (+)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_67">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_68" name="error of unit 1.1 (-)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_68">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_69" name="error of unit 1.2 (+)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_69">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_70" name="error of unit 1.2 (-)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_70">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_71" name="error of unit 1.3 (+)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_71">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_72" name="error of unit 1.3 (-)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_72">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_73" name="error of unit 1.4 (+)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_73">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_74" name="error of unit 1.4 (-)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_74">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_75" name="delta of unit 1.1 (+)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_75">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_76" name="delta of unit 1.1 (-)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_76">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_77" name="delta of unit 1.2 (+)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_77">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_78" name="delta of unit 1.2 (-)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_78">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_79" name="delta of unit 1.3 (+)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_79">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_80" name="delta of unit 1.3 (-)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_80">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_81" name="delta of unit 1.4 (+)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_81">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
      <Metabolite key="Metabolite_82" name="delta of unit 1.4 (-)" simulationType="reactions" compartment="Compartment_0" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Metabolite_82">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000247"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
      </Metabolite>
    </ListOfMetabolites>
    <ListOfModelValues>
      <ModelValue key="ModelValue_0" name="clock seed rate, order 1" simulationType="fixed" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_0">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000153"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Unit>
          1/s
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_1" name="clock rate k_o, order 2" simulationType="fixed" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_1">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000153"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Unit>
          l/(µmol*s)
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_2" name="clock sweep rate, order 2" simulationType="fixed" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_2">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000153"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Unit>
          l/(µmol*s)
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_3" name="feeding, order 2" simulationType="fixed" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_3">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000153"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Unit>
          l/(µmol*s)
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_4" name="feeding times input 1 of row 1, order 1" simulationType="fixed" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_4">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000153"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Unit>
          1/s
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_5" name="feeding times input 1 of row 3, order 1" simulationType="fixed" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_5">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000153"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Unit>
          1/s
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_6" name="feeding times input 2 of row 3, order 1" simulationType="fixed" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_6">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000153"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Unit>
          1/s
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_7" name="feeding times input 2 of row 4, order 1" simulationType="fixed" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_7">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000153"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Unit>
          1/s
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_8" name="unit rate, order 2" simulationType="fixed" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_8">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000153"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Unit>
          l/(µmol*s)
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_9" name="unit rate, order 1" simulationType="fixed" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_9">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000153"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Unit>
          1/s
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_10" name="annihilation of a net input's rails, order 2" simulationType="fixed" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_10">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000153"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Unit>
          l/(µmol*s)
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_11" name="source of a net input's rails, order 0" simulationType="fixed" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_11">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000153"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Unit>
          µmol/(l*s)
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_12" name="rate of the read-out and the errors, order 2" simulationType="fixed" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_12">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000153"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Unit>
          l/(µmol*s)
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_13" name="row 1, target 1, order 2" simulationType="fixed" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_13">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000153"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Unit>
          l/(µmol*s)
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_14" name="1 - row 2, target 1, order 2" simulationType="fixed" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_14">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000153"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Unit>
          l/(µmol*s)
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_15" name="row 3, target 1, order 2" simulationType="fixed" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_15">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000153"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Unit>
          l/(µmol*s)
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_16" name="row 4, target 1, order 2" simulationType="fixed" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_16">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000153"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Unit>
          l/(µmol*s)
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_17" name="opening of the gate, order 2" simulationType="fixed" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_17">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000153"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Unit>
          l/(µmol*s)
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_18" name="rate of the read-out and the errors, order 1" simulationType="fixed" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_18">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000153"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Unit>
          1/s
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_19" name="waking of the gate, order 2" simulationType="fixed" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_19">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000153"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Unit>
          l/(µmol*s)
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_20" name="shutting of the gate, order 2" simulationType="fixed" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_20">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000153"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Unit>
          l/(µmol*s)
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_21" name="tiring of the gate, order 1" simulationType="fixed" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_21">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000153"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Unit>
          1/s
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_22" name="learning rate, order 2" simulationType="fixed" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_22">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000153"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Unit>
          l/(µmol*s)
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_23" name="learning rate, order 1" simulationType="fixed" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_23">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000153"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Unit>
          1/s
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_24" name="annihilation of the weights' rails, order 2" simulationType="fixed" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_24">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000153"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Unit>
          l/(µmol*s)
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_25" name="signed weight 1.1.1" simulationType="assignment" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_25">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000196"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Expression>
          &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 1.1.1 (+)],Reference=Concentration>-&lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 1.1.1 (-)],Reference=Concentration>
        </Expression>
        <Unit>
          µmol/l
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_26" name="signed weight 1.1.2" simulationType="assignment" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_26">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000196"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Expression>
          &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 1.1.2 (+)],Reference=Concentration>-&lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 1.1.2 (-)],Reference=Concentration>
        </Expression>
        <Unit>
          µmol/l
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_27" name="signed bias 1.1" simulationType="assignment" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_27">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000196"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Expression>
          &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[bias 1.1 (+)],Reference=Concentration>-&lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[bias 1.1 (-)],Reference=Concentration>
        </Expression>
        <Unit>
          µmol/l
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_28" name="signed weight 1.2.1" simulationType="assignment" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_28">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000196"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Expression>
          &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 1.2.1 (+)],Reference=Concentration>-&lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 1.2.1 (-)],Reference=Concentration>
        </Expression>
        <Unit>
          µmol/l
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_29" name="signed weight 1.2.2" simulationType="assignment" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_29">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000196"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Expression>
          &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 1.2.2 (+)],Reference=Concentration>-&lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 1.2.2 (-)],Reference=Concentration>
        </Expression>
        <Unit>
          µmol/l
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_30" name="signed bias 1.2" simulationType="assignment" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_30">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000196"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Expression>
          &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[bias 1.2 (+)],Reference=Concentration>-&lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[bias 1.2 (-)],Reference=Concentration>
        </Expression>
        <Unit>
          µmol/l
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_31" name="signed weight 1.3.1" simulationType="assignment" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_31">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000196"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Expression>
          &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 1.3.1 (+)],Reference=Concentration>-&lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 1.3.1 (-)],Reference=Concentration>
        </Expression>
        <Unit>
          µmol/l
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_32" name="signed weight 1.3.2" simulationType="assignment" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_32">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000196"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Expression>
          &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 1.3.2 (+)],Reference=Concentration>-&lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 1.3.2 (-)],Reference=Concentration>
        </Expression>
        <Unit>
          µmol/l
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_33" name="signed bias 1.3" simulationType="assignment" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_33">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000196"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Expression>
          &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[bias 1.3 (+)],Reference=Concentration>-&lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[bias 1.3 (-)],Reference=Concentration>
        </Expression>
        <Unit>
          µmol/l
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_34" name="signed weight 1.4.1" simulationType="assignment" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_34">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000196"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Expression>
          &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 1.4.1 (+)],Reference=Concentration>-&lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 1.4.1 (-)],Reference=Concentration>
        </Expression>
        <Unit>
          µmol/l
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_35" name="signed weight 1.4.2" simulationType="assignment" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_35">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000196"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Expression>
          &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 1.4.2 (+)],Reference=Concentration>-&lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 1.4.2 (-)],Reference=Concentration>
        </Expression>
        <Unit>
          µmol/l
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_36" name="signed bias 1.4" simulationType="assignment" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_36">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000196"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Expression>
          &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[bias 1.4 (+)],Reference=Concentration>-&lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[bias 1.4 (-)],Reference=Concentration>
        </Expression>
        <Unit>
          µmol/l
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_37" name="signed weight 2.1.1" simulationType="assignment" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_37">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000196"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Expression>
          &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 2.1.1 (+)],Reference=Concentration>-&lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 2.1.1 (-)],Reference=Concentration>
        </Expression>
        <Unit>
          µmol/l
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_38" name="signed weight 2.1.2" simulationType="assignment" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_38">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000196"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Expression>
          &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 2.1.2 (+)],Reference=Concentration>-&lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 2.1.2 (-)],Reference=Concentration>
        </Expression>
        <Unit>
          µmol/l
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_39" name="signed weight 2.1.3" simulationType="assignment" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_39">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000196"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Expression>
          &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 2.1.3 (+)],Reference=Concentration>-&lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 2.1.3 (-)],Reference=Concentration>
        </Expression>
        <Unit>
          µmol/l
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_40" name="signed weight 2.1.4" simulationType="assignment" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_40">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000196"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Expression>
          &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 2.1.4 (+)],Reference=Concentration>-&lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 2.1.4 (-)],Reference=Concentration>
        </Expression>
        <Unit>
          µmol/l
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_41" name="signed bias 2.1" simulationType="assignment" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_41">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000196"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Expression>
          &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[bias 2.1 (+)],Reference=Concentration>-&lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[bias 2.1 (-)],Reference=Concentration>
        </Expression>
        <Unit>
          µmol/l
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_42" name="output 1" simulationType="assignment" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_42">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000196"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Expression>
          &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[output of unit 2.1],Reference=Concentration>
        </Expression>
        <Unit>
          µmol/l
        </Unit>
      </ModelValue>
      <ModelValue key="ModelValue_43" name="gate" simulationType="assignment" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#ModelValue_43">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000196"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <Expression>
          &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[gate\, open],Reference=Concentration>
        </Expression>
        <Unit>
          µmol/l
        </Unit>
      </ModelValue>
    </ListOfModelValues>
    <ListOfReactions>
      <Reaction key="Reaction_0" name="Ring oscillator: reaction 1" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_0">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_0" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_1" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_0" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_0"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_0"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_1" name="Ring oscillator: reaction 2" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_1">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_0" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_1" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_1" stoichiometry="2"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_1" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_1"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_0"/>
              <SourceParameter reference="Metabolite_1"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_2" name="Ring oscillator: reaction 3" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_2">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_0" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_2" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_1" stoichiometry="1"/>
          <Product metabolite="Metabolite_2" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_2" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_2"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_0"/>
              <SourceParameter reference="Metabolite_2"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_3" name="Ring oscillator: reaction 4" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_3">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_1" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_2" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_3" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_0"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_1"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_4" name="Ring oscillator: reaction 5" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_4">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_1" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_2" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_2" stoichiometry="2"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_4" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_1"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_1"/>
              <SourceParameter reference="Metabolite_2"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_5" name="Ring oscillator: reaction 6" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_5">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_1" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_3" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_2" stoichiometry="1"/>
          <Product metabolite="Metabolite_3" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_5" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_2"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_1"/>
              <SourceParameter reference="Metabolite_3"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_6" name="Ring oscillator: reaction 7" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_6">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_2" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_3" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_6" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_0"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_2"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_7" name="Ring oscillator: reaction 8" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_7">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_2" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_3" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_3" stoichiometry="2"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_7" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_1"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_2"/>
              <SourceParameter reference="Metabolite_3"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_8" name="Ring oscillator: reaction 9" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_8">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_2" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_4" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_3" stoichiometry="1"/>
          <Product metabolite="Metabolite_4" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_8" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_2"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_2"/>
              <SourceParameter reference="Metabolite_4"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_9" name="Ring oscillator: reaction 10" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_9">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_3" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_4" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_9" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_0"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_3"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_10" name="Ring oscillator: reaction 11" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_10">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_3" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_4" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_4" stoichiometry="2"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_10" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_1"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_3"/>
              <SourceParameter reference="Metabolite_4"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_11" name="Ring oscillator: reaction 12" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_11">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_3" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_5" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_4" stoichiometry="1"/>
          <Product metabolite="Metabolite_5" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_11" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_2"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_3"/>
              <SourceParameter reference="Metabolite_5"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_12" name="Ring oscillator: reaction 13" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_12">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_4" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_5" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_12" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_0"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_4"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_13" name="Ring oscillator: reaction 14" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_13">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_4" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_5" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_5" stoichiometry="2"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_13" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_1"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_4"/>
              <SourceParameter reference="Metabolite_5"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_14" name="Ring oscillator: reaction 15" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_14">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_4" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_6" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_5" stoichiometry="1"/>
          <Product metabolite="Metabolite_6" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_14" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_2"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_4"/>
              <SourceParameter reference="Metabolite_6"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_15" name="Ring oscillator: reaction 16" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_15">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_5" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_6" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_15" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_0"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_5"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_16" name="Ring oscillator: reaction 17" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_16">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_5" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_6" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_6" stoichiometry="2"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_16" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_1"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_5"/>
              <SourceParameter reference="Metabolite_6"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_17" name="Ring oscillator: reaction 18" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_17">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_5" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_7" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_6" stoichiometry="1"/>
          <Product metabolite="Metabolite_7" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_17" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_2"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_5"/>
              <SourceParameter reference="Metabolite_7"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_18" name="Ring oscillator: reaction 19" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_18">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_6" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_7" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_18" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_0"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_6"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_19" name="Ring oscillator: reaction 20" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_19">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_6" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_7" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_7" stoichiometry="2"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_19" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_1"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_6"/>
              <SourceParameter reference="Metabolite_7"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_20" name="Ring oscillator: reaction 21" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_20">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_6" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_8" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_7" stoichiometry="1"/>
          <Product metabolite="Metabolite_8" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_20" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_2"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_6"/>
              <SourceParameter reference="Metabolite_8"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_21" name="Ring oscillator: reaction 22" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_21">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_7" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_8" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_21" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_0"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_7"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_22" name="Ring oscillator: reaction 23" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_22">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_7" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_8" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_8" stoichiometry="2"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_22" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_1"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_7"/>
              <SourceParameter reference="Metabolite_8"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_23" name="Ring oscillator: reaction 24" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_23">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_7" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_9" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_8" stoichiometry="1"/>
          <Product metabolite="Metabolite_9" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_23" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_2"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_7"/>
              <SourceParameter reference="Metabolite_9"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_24" name="Ring oscillator: reaction 25" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_24">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_8" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_9" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_24" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_0"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_8"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_25" name="Ring oscillator: reaction 26" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_25">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_8" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_9" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_9" stoichiometry="2"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_25" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_1"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_8"/>
              <SourceParameter reference="Metabolite_9"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_26" name="Ring oscillator: reaction 27" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_26">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_8" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_10" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_9" stoichiometry="1"/>
          <Product metabolite="Metabolite_10" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_26" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_2"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_8"/>
              <SourceParameter reference="Metabolite_10"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_27" name="Ring oscillator: reaction 28" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_27">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_9" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_10" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_27" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_0"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_9"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_28" name="Ring oscillator: reaction 29" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_28">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_9" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_10" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_10" stoichiometry="2"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_28" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_1"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_9"/>
              <SourceParameter reference="Metabolite_10"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_29" name="Ring oscillator: reaction 30" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_29">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_9" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_11" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_10" stoichiometry="1"/>
          <Product metabolite="Metabolite_11" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_29" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_2"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_9"/>
              <SourceParameter reference="Metabolite_11"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_30" name="Ring oscillator: reaction 31" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_30">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_10" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_11" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_30" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_0"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_10"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_31" name="Ring oscillator: reaction 32" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_31">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_10" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_11" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_11" stoichiometry="2"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_31" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_1"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_10"/>
              <SourceParameter reference="Metabolite_11"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_32" name="Ring oscillator: reaction 33" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_32">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_10" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_0" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_11" stoichiometry="1"/>
          <Product metabolite="Metabolite_0" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_32" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_2"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_10"/>
              <SourceParameter reference="Metabolite_0"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_33" name="Ring oscillator: reaction 34" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_33">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_11" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_0" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_33" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_0"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_11"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_34" name="Ring oscillator: reaction 35" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_34">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_11" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_0" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_0" stoichiometry="2"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_34" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_1"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_11"/>
              <SourceParameter reference="Metabolite_0"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_35" name="Ring oscillator: reaction 36" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_35">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_11" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_1" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_0" stoichiometry="1"/>
          <Product metabolite="Metabolite_1" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_35" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_2"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_11"/>
              <SourceParameter reference="Metabolite_1"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_36" name="Feeding: reaction 1" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_36">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_0" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_12" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_0" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_36" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_3"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_0"/>
              <SourceParameter reference="Metabolite_12"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_37" name="Feeding: reaction 2" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_37">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_0" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_0" stoichiometry="1"/>
          <Product metabolite="Metabolite_12" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_37" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_4"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_0"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_38" name="Feeding: reaction 3" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_38">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_0" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_13" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_0" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_38" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_3"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_0"/>
              <SourceParameter reference="Metabolite_13"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_39" name="Feeding: reaction 4" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_39">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_3" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_12" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_3" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_39" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_3"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_3"/>
              <SourceParameter reference="Metabolite_12"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_40" name="Feeding: reaction 5" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_40">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_3" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_13" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_3" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_40" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_3"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_3"/>
              <SourceParameter reference="Metabolite_13"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_41" name="Feeding: reaction 6" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_41">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_6" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_12" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_6" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_41" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_3"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_6"/>
              <SourceParameter reference="Metabolite_12"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_42" name="Feeding: reaction 7" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_42">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_6" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_6" stoichiometry="1"/>
          <Product metabolite="Metabolite_12" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_42" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_5"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_6"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_43" name="Feeding: reaction 8" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_43">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_6" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_13" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_6" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_43" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_3"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_6"/>
              <SourceParameter reference="Metabolite_13"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_44" name="Feeding: reaction 9" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_44">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_6" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_6" stoichiometry="1"/>
          <Product metabolite="Metabolite_13" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_44" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_6"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_6"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_45" name="Feeding: reaction 10" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_45">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_9" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_12" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_9" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_45" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_3"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_9"/>
              <SourceParameter reference="Metabolite_12"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_46" name="Feeding: reaction 11" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_46">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_9" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_13" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_9" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_46" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_3"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_9"/>
              <SourceParameter reference="Metabolite_13"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_47" name="Feeding: reaction 12" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_47">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_9" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_9" stoichiometry="1"/>
          <Product metabolite="Metabolite_13" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_47" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_7"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_9"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_48" name="Units, layer 1: reaction 1" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_48">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_14" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_12" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_14" stoichiometry="1"/>
          <Product metabolite="Metabolite_12" stoichiometry="1"/>
          <Product metabolite="Metabolite_15" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_48" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_8"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_14"/>
              <SourceParameter reference="Metabolite_12"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_49" name="Units, layer 1: reaction 2" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_49">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_16" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_12" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_16" stoichiometry="1"/>
          <Product metabolite="Metabolite_12" stoichiometry="1"/>
          <Product metabolite="Metabolite_17" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_49" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_8"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_16"/>
              <SourceParameter reference="Metabolite_12"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_50" name="Units, layer 1: reaction 3" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_50">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_18" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_13" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_18" stoichiometry="1"/>
          <Product metabolite="Metabolite_13" stoichiometry="1"/>
          <Product metabolite="Metabolite_15" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_50" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_8"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_18"/>
              <SourceParameter reference="Metabolite_13"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_51" name="Units, layer 1: reaction 4" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_51">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_19" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_13" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_19" stoichiometry="1"/>
          <Product metabolite="Metabolite_13" stoichiometry="1"/>
          <Product metabolite="Metabolite_17" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_51" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_8"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_19"/>
              <SourceParameter reference="Metabolite_13"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_52" name="Units, layer 1: reaction 5" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_52">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_20" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_20" stoichiometry="1"/>
          <Product metabolite="Metabolite_15" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_52" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_9"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_20"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_53" name="Units, layer 1: reaction 6" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_53">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_21" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_21" stoichiometry="1"/>
          <Product metabolite="Metabolite_17" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_53" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_9"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_21"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_54" name="Units, layer 1: reaction 7" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_54">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_15" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_54" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_9"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_15"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_55" name="Units, layer 1: reaction 8" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_55">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_17" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_55" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_9"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_17"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_56" name="Units, layer 1: reaction 9" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_56">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_22" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_12" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_22" stoichiometry="1"/>
          <Product metabolite="Metabolite_12" stoichiometry="1"/>
          <Product metabolite="Metabolite_23" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_56" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_8"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_22"/>
              <SourceParameter reference="Metabolite_12"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_57" name="Units, layer 1: reaction 10" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_57">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_24" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_12" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_24" stoichiometry="1"/>
          <Product metabolite="Metabolite_12" stoichiometry="1"/>
          <Product metabolite="Metabolite_25" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_57" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_8"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_24"/>
              <SourceParameter reference="Metabolite_12"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_58" name="Units, layer 1: reaction 11" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_58">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_26" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_13" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_26" stoichiometry="1"/>
          <Product metabolite="Metabolite_13" stoichiometry="1"/>
          <Product metabolite="Metabolite_23" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_58" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_8"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_26"/>
              <SourceParameter reference="Metabolite_13"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_59" name="Units, layer 1: reaction 12" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_59">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_27" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_13" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_27" stoichiometry="1"/>
          <Product metabolite="Metabolite_13" stoichiometry="1"/>
          <Product metabolite="Metabolite_25" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_59" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_8"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_27"/>
              <SourceParameter reference="Metabolite_13"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_60" name="Units, layer 1: reaction 13" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_60">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_28" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_28" stoichiometry="1"/>
          <Product metabolite="Metabolite_23" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_60" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_9"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_28"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_61" name="Units, layer 1: reaction 14" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_61">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_29" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_29" stoichiometry="1"/>
          <Product metabolite="Metabolite_25" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_61" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_9"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_29"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_62" name="Units, layer 1: reaction 15" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_62">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_23" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_62" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_9"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_23"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_63" name="Units, layer 1: reaction 16" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_63">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_25" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_63" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_9"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_25"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_64" name="Units, layer 1: reaction 17" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_64">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_30" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_12" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_30" stoichiometry="1"/>
          <Product metabolite="Metabolite_12" stoichiometry="1"/>
          <Product metabolite="Metabolite_31" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_64" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_8"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_30"/>
              <SourceParameter reference="Metabolite_12"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_65" name="Units, layer 1: reaction 18" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_65">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_32" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_12" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_32" stoichiometry="1"/>
          <Product metabolite="Metabolite_12" stoichiometry="1"/>
          <Product metabolite="Metabolite_33" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_65" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_8"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_32"/>
              <SourceParameter reference="Metabolite_12"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_66" name="Units, layer 1: reaction 19" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_66">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_34" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_13" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_34" stoichiometry="1"/>
          <Product metabolite="Metabolite_13" stoichiometry="1"/>
          <Product metabolite="Metabolite_31" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_66" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_8"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_34"/>
              <SourceParameter reference="Metabolite_13"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_67" name="Units, layer 1: reaction 20" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_67">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_35" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_13" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_35" stoichiometry="1"/>
          <Product metabolite="Metabolite_13" stoichiometry="1"/>
          <Product metabolite="Metabolite_33" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_67" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_8"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_35"/>
              <SourceParameter reference="Metabolite_13"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_68" name="Units, layer 1: reaction 21" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_68">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_36" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_36" stoichiometry="1"/>
          <Product metabolite="Metabolite_31" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_68" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_9"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_36"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_69" name="Units, layer 1: reaction 22" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_69">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_37" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_37" stoichiometry="1"/>
          <Product metabolite="Metabolite_33" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_69" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_9"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_37"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_70" name="Units, layer 1: reaction 23" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_70">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_31" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_70" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_9"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_31"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_71" name="Units, layer 1: reaction 24" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_71">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_33" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_71" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_9"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_33"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_72" name="Units, layer 1: reaction 25" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_72">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_38" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_12" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_38" stoichiometry="1"/>
          <Product metabolite="Metabolite_12" stoichiometry="1"/>
          <Product metabolite="Metabolite_39" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_72" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_8"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_38"/>
              <SourceParameter reference="Metabolite_12"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_73" name="Units, layer 1: reaction 26" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_73">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_40" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_12" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_40" stoichiometry="1"/>
          <Product metabolite="Metabolite_12" stoichiometry="1"/>
          <Product metabolite="Metabolite_41" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_73" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_8"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_40"/>
              <SourceParameter reference="Metabolite_12"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_74" name="Units, layer 1: reaction 27" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_74">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_42" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_13" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_42" stoichiometry="1"/>
          <Product metabolite="Metabolite_13" stoichiometry="1"/>
          <Product metabolite="Metabolite_39" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_74" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_8"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_42"/>
              <SourceParameter reference="Metabolite_13"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_75" name="Units, layer 1: reaction 28" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_75">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_43" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_13" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_43" stoichiometry="1"/>
          <Product metabolite="Metabolite_13" stoichiometry="1"/>
          <Product metabolite="Metabolite_41" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_75" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_8"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_43"/>
              <SourceParameter reference="Metabolite_13"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_76" name="Units, layer 1: reaction 29" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_76">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_44" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_44" stoichiometry="1"/>
          <Product metabolite="Metabolite_39" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_76" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_9"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_44"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_77" name="Units, layer 1: reaction 30" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_77">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_45" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_45" stoichiometry="1"/>
          <Product metabolite="Metabolite_41" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_77" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_9"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_45"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_78" name="Units, layer 1: reaction 31" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_78">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_39" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_78" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_9"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_39"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_79" name="Units, layer 1: reaction 32" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_79">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_41" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_79" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_9"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_41"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_80" name="Units, layer 1: reaction 33" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_80">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_15" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_17" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_80" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_10"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_15"/>
              <SourceParameter reference="Metabolite_17"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_81" name="Units, layer 1: reaction 34" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_81">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfProducts>
          <Product metabolite="Metabolite_15" stoichiometry="1"/>
          <Product metabolite="Metabolite_17" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_81" name="v" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_6" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_49">
              <SourceParameter reference="ModelValue_11"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_82" name="Units, layer 1: reaction 35" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_82">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_23" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_25" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_82" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_10"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_23"/>
              <SourceParameter reference="Metabolite_25"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_83" name="Units, layer 1: reaction 36" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_83">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfProducts>
          <Product metabolite="Metabolite_23" stoichiometry="1"/>
          <Product metabolite="Metabolite_25" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_83" name="v" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_6" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_49">
              <SourceParameter reference="ModelValue_11"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_84" name="Units, layer 1: reaction 37" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_84">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_31" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_33" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_84" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_10"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_31"/>
              <SourceParameter reference="Metabolite_33"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_85" name="Units, layer 1: reaction 38" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_85">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfProducts>
          <Product metabolite="Metabolite_31" stoichiometry="1"/>
          <Product metabolite="Metabolite_33" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_85" name="v" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_6" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_49">
              <SourceParameter reference="ModelValue_11"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_86" name="Units, layer 1: reaction 39" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_86">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_39" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_41" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_86" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_10"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_39"/>
              <SourceParameter reference="Metabolite_41"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_87" name="Units, layer 1: reaction 40" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_87">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfProducts>
          <Product metabolite="Metabolite_39" stoichiometry="1"/>
          <Product metabolite="Metabolite_41" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_87" name="v" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_6" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_49">
              <SourceParameter reference="ModelValue_11"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_88" name="Units, layer 2: reaction 1" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_88">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_46" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_15" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_46" stoichiometry="1"/>
          <Product metabolite="Metabolite_15" stoichiometry="1"/>
          <Product metabolite="Metabolite_47" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_88" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_8"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_46"/>
              <SourceParameter reference="Metabolite_15"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_89" name="Units, layer 2: reaction 2" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_89">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_48" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_15" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_48" stoichiometry="1"/>
          <Product metabolite="Metabolite_15" stoichiometry="1"/>
          <Product metabolite="Metabolite_49" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_89" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_8"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_48"/>
              <SourceParameter reference="Metabolite_15"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_90" name="Units, layer 2: reaction 3" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_90">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_50" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_23" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_50" stoichiometry="1"/>
          <Product metabolite="Metabolite_23" stoichiometry="1"/>
          <Product metabolite="Metabolite_47" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_90" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_8"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_50"/>
              <SourceParameter reference="Metabolite_23"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_91" name="Units, layer 2: reaction 4" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_91">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_51" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_23" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_51" stoichiometry="1"/>
          <Product metabolite="Metabolite_23" stoichiometry="1"/>
          <Product metabolite="Metabolite_49" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_91" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_8"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_51"/>
              <SourceParameter reference="Metabolite_23"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_92" name="Units, layer 2: reaction 5" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_92">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_52" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_31" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_52" stoichiometry="1"/>
          <Product metabolite="Metabolite_31" stoichiometry="1"/>
          <Product metabolite="Metabolite_47" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_92" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_8"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_52"/>
              <SourceParameter reference="Metabolite_31"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_93" name="Units, layer 2: reaction 6" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_93">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_53" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_31" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_53" stoichiometry="1"/>
          <Product metabolite="Metabolite_31" stoichiometry="1"/>
          <Product metabolite="Metabolite_49" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_93" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_8"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_53"/>
              <SourceParameter reference="Metabolite_31"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_94" name="Units, layer 2: reaction 7" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_94">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_54" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_39" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_54" stoichiometry="1"/>
          <Product metabolite="Metabolite_39" stoichiometry="1"/>
          <Product metabolite="Metabolite_47" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_94" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_8"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_54"/>
              <SourceParameter reference="Metabolite_39"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_95" name="Units, layer 2: reaction 8" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_95">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_55" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_39" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_55" stoichiometry="1"/>
          <Product metabolite="Metabolite_39" stoichiometry="1"/>
          <Product metabolite="Metabolite_49" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_95" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_8"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_55"/>
              <SourceParameter reference="Metabolite_39"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_96" name="Units, layer 2: reaction 9" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_96">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_56" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_56" stoichiometry="1"/>
          <Product metabolite="Metabolite_47" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_96" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_9"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_56"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_97" name="Units, layer 2: reaction 10" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_97">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_57" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_57" stoichiometry="1"/>
          <Product metabolite="Metabolite_49" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_97" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_9"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_57"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_98" name="Units, layer 2: reaction 11" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_98">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_47" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_98" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_9"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_47"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_99" name="Units, layer 2: reaction 12" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_99">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_49" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_99" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_9"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_49"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_100" name="Units, layer 2: reaction 13" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_100">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_47" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_49" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_100" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_10"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_47"/>
              <SourceParameter reference="Metabolite_49"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_101" name="Units, layer 2: reaction 14" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_101">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfProducts>
          <Product metabolite="Metabolite_47" stoichiometry="1"/>
          <Product metabolite="Metabolite_49" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_101" name="v" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_6" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_49">
              <SourceParameter reference="ModelValue_11"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_102" name="Read-out: reaction 1" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_102">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_47" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_58" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_47" stoichiometry="1"/>
          <Product metabolite="Metabolite_59" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_102" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_47"/>
              <SourceParameter reference="Metabolite_58"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_103" name="Read-out: reaction 2" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_103">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_49" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_59" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_49" stoichiometry="1"/>
          <Product metabolite="Metabolite_58" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_103" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_49"/>
              <SourceParameter reference="Metabolite_59"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_104" name="Teaching: reaction 1" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_104">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_1" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_58" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_1" stoichiometry="1"/>
          <Product metabolite="Metabolite_58" stoichiometry="1"/>
          <Product metabolite="Metabolite_60" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_104" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_13"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_1"/>
              <SourceParameter reference="Metabolite_58"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_105" name="Teaching: reaction 2" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_105">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_4" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_59" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_4" stoichiometry="1"/>
          <Product metabolite="Metabolite_59" stoichiometry="1"/>
          <Product metabolite="Metabolite_61" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_105" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_14"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_4"/>
              <SourceParameter reference="Metabolite_59"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_106" name="Teaching: reaction 3" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_106">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_7" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_58" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_7" stoichiometry="1"/>
          <Product metabolite="Metabolite_58" stoichiometry="1"/>
          <Product metabolite="Metabolite_60" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_106" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_15"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_7"/>
              <SourceParameter reference="Metabolite_58"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_107" name="Teaching: reaction 4" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_107">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_10" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_58" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_10" stoichiometry="1"/>
          <Product metabolite="Metabolite_58" stoichiometry="1"/>
          <Product metabolite="Metabolite_60" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_107" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_16"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_10"/>
              <SourceParameter reference="Metabolite_58"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_108" name="Gate: reaction 1" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_108">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_62" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_60" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_62" stoichiometry="1"/>
          <Product metabolite="Metabolite_63" stoichiometry="1"/>
          <Product metabolite="Metabolite_64" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_108" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_62"/>
              <SourceParameter reference="Metabolite_60"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_109" name="Gate: reaction 2" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_109">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_65" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_60" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_65" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_109" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_65"/>
              <SourceParameter reference="Metabolite_60"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_110" name="Gate: reaction 3" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_110">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_62" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_61" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_62" stoichiometry="1"/>
          <Product metabolite="Metabolite_66" stoichiometry="1"/>
          <Product metabolite="Metabolite_64" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_110" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_62"/>
              <SourceParameter reference="Metabolite_61"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_111" name="Gate: reaction 4" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_111">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_65" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_61" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_65" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_111" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_65"/>
              <SourceParameter reference="Metabolite_61"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_112" name="Gate: reaction 5" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_112">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_64" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_65" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_64" stoichiometry="1"/>
          <Product metabolite="Metabolite_62" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_112" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_17"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_64"/>
              <SourceParameter reference="Metabolite_65"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_113" name="Gate: reaction 6" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_113">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_64" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_113" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_18"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_64"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_114" name="Gate: reaction 7" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_114">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_60" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_65" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_60" stoichiometry="1"/>
          <Product metabolite="Metabolite_62" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_114" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_19"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_60"/>
              <SourceParameter reference="Metabolite_65"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_115" name="Gate: reaction 8" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_115">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_61" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_65" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_61" stoichiometry="1"/>
          <Product metabolite="Metabolite_62" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_115" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_19"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_61"/>
              <SourceParameter reference="Metabolite_65"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_116" name="Gate: reaction 9" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_116">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_62" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_65" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_65" stoichiometry="2"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_116" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_20"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_62"/>
              <SourceParameter reference="Metabolite_65"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_117" name="Gate: reaction 10" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_117">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_62" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_65" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_117" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_21"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_62"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_118" name="Backward pass: reaction 1" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_118">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_63" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_46" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_63" stoichiometry="1"/>
          <Product metabolite="Metabolite_46" stoichiometry="1"/>
          <Product metabolite="Metabolite_67" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_118" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_63"/>
              <SourceParameter reference="Metabolite_46"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_119" name="Backward pass: reaction 2" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_119">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_63" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_48" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_63" stoichiometry="1"/>
          <Product metabolite="Metabolite_48" stoichiometry="1"/>
          <Product metabolite="Metabolite_68" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_119" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_63"/>
              <SourceParameter reference="Metabolite_48"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_120" name="Backward pass: reaction 3" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_120">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_66" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_46" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_66" stoichiometry="1"/>
          <Product metabolite="Metabolite_46" stoichiometry="1"/>
          <Product metabolite="Metabolite_68" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_120" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_66"/>
              <SourceParameter reference="Metabolite_46"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_121" name="Backward pass: reaction 4" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_121">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_66" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_48" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_66" stoichiometry="1"/>
          <Product metabolite="Metabolite_48" stoichiometry="1"/>
          <Product metabolite="Metabolite_67" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_121" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_66"/>
              <SourceParameter reference="Metabolite_48"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_122" name="Backward pass: reaction 5" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_122">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_63" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_50" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_63" stoichiometry="1"/>
          <Product metabolite="Metabolite_50" stoichiometry="1"/>
          <Product metabolite="Metabolite_69" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_122" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_63"/>
              <SourceParameter reference="Metabolite_50"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_123" name="Backward pass: reaction 6" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_123">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_63" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_51" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_63" stoichiometry="1"/>
          <Product metabolite="Metabolite_51" stoichiometry="1"/>
          <Product metabolite="Metabolite_70" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_123" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_63"/>
              <SourceParameter reference="Metabolite_51"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_124" name="Backward pass: reaction 7" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_124">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_66" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_50" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_66" stoichiometry="1"/>
          <Product metabolite="Metabolite_50" stoichiometry="1"/>
          <Product metabolite="Metabolite_70" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_124" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_66"/>
              <SourceParameter reference="Metabolite_50"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_125" name="Backward pass: reaction 8" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_125">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_66" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_51" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_66" stoichiometry="1"/>
          <Product metabolite="Metabolite_51" stoichiometry="1"/>
          <Product metabolite="Metabolite_69" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_125" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_66"/>
              <SourceParameter reference="Metabolite_51"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_126" name="Backward pass: reaction 9" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_126">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_63" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_52" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_63" stoichiometry="1"/>
          <Product metabolite="Metabolite_52" stoichiometry="1"/>
          <Product metabolite="Metabolite_71" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_126" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_63"/>
              <SourceParameter reference="Metabolite_52"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_127" name="Backward pass: reaction 10" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_127">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_63" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_53" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_63" stoichiometry="1"/>
          <Product metabolite="Metabolite_53" stoichiometry="1"/>
          <Product metabolite="Metabolite_72" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_127" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_63"/>
              <SourceParameter reference="Metabolite_53"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_128" name="Backward pass: reaction 11" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_128">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_66" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_52" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_66" stoichiometry="1"/>
          <Product metabolite="Metabolite_52" stoichiometry="1"/>
          <Product metabolite="Metabolite_72" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_128" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_66"/>
              <SourceParameter reference="Metabolite_52"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_129" name="Backward pass: reaction 12" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_129">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_66" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_53" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_66" stoichiometry="1"/>
          <Product metabolite="Metabolite_53" stoichiometry="1"/>
          <Product metabolite="Metabolite_71" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_129" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_66"/>
              <SourceParameter reference="Metabolite_53"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_130" name="Backward pass: reaction 13" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_130">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_63" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_54" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_63" stoichiometry="1"/>
          <Product metabolite="Metabolite_54" stoichiometry="1"/>
          <Product metabolite="Metabolite_73" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_130" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_63"/>
              <SourceParameter reference="Metabolite_54"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_131" name="Backward pass: reaction 14" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_131">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_63" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_55" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_63" stoichiometry="1"/>
          <Product metabolite="Metabolite_55" stoichiometry="1"/>
          <Product metabolite="Metabolite_74" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_131" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_63"/>
              <SourceParameter reference="Metabolite_55"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_132" name="Backward pass: reaction 15" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_132">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_66" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_54" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_66" stoichiometry="1"/>
          <Product metabolite="Metabolite_54" stoichiometry="1"/>
          <Product metabolite="Metabolite_74" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_132" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_66"/>
              <SourceParameter reference="Metabolite_54"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_133" name="Backward pass: reaction 16" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_133">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_66" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_55" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_66" stoichiometry="1"/>
          <Product metabolite="Metabolite_55" stoichiometry="1"/>
          <Product metabolite="Metabolite_73" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_133" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_66"/>
              <SourceParameter reference="Metabolite_55"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_134" name="Backward pass: reaction 17" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_134">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_15" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_67" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_15" stoichiometry="1"/>
          <Product metabolite="Metabolite_75" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_134" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_15"/>
              <SourceParameter reference="Metabolite_67"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_135" name="Backward pass: reaction 18" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_135">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_17" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_67" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_17" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_135" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_17"/>
              <SourceParameter reference="Metabolite_67"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_136" name="Backward pass: reaction 19" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_136">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_15" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_68" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_15" stoichiometry="1"/>
          <Product metabolite="Metabolite_76" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_136" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_15"/>
              <SourceParameter reference="Metabolite_68"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_137" name="Backward pass: reaction 20" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_137">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_17" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_68" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_17" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_137" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_17"/>
              <SourceParameter reference="Metabolite_68"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_138" name="Backward pass: reaction 21" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_138">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_23" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_69" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_23" stoichiometry="1"/>
          <Product metabolite="Metabolite_77" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_138" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_23"/>
              <SourceParameter reference="Metabolite_69"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_139" name="Backward pass: reaction 22" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_139">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_25" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_69" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_25" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_139" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_25"/>
              <SourceParameter reference="Metabolite_69"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_140" name="Backward pass: reaction 23" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_140">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_23" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_70" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_23" stoichiometry="1"/>
          <Product metabolite="Metabolite_78" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_140" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_23"/>
              <SourceParameter reference="Metabolite_70"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_141" name="Backward pass: reaction 24" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_141">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_25" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_70" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_25" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_141" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_25"/>
              <SourceParameter reference="Metabolite_70"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_142" name="Backward pass: reaction 25" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_142">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_31" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_71" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_31" stoichiometry="1"/>
          <Product metabolite="Metabolite_79" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_142" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_31"/>
              <SourceParameter reference="Metabolite_71"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_143" name="Backward pass: reaction 26" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_143">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_33" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_71" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_33" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_143" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_33"/>
              <SourceParameter reference="Metabolite_71"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_144" name="Backward pass: reaction 27" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_144">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_31" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_72" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_31" stoichiometry="1"/>
          <Product metabolite="Metabolite_80" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_144" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_31"/>
              <SourceParameter reference="Metabolite_72"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_145" name="Backward pass: reaction 28" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_145">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_33" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_72" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_33" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_145" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_33"/>
              <SourceParameter reference="Metabolite_72"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_146" name="Backward pass: reaction 29" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_146">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_39" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_73" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_39" stoichiometry="1"/>
          <Product metabolite="Metabolite_81" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_146" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_39"/>
              <SourceParameter reference="Metabolite_73"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_147" name="Backward pass: reaction 30" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_147">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_41" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_73" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_41" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_147" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_41"/>
              <SourceParameter reference="Metabolite_73"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_148" name="Backward pass: reaction 31" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_148">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_39" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_74" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_39" stoichiometry="1"/>
          <Product metabolite="Metabolite_82" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_148" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_39"/>
              <SourceParameter reference="Metabolite_74"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_149" name="Backward pass: reaction 32" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_149">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_41" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_74" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_41" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_149" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_12"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_41"/>
              <SourceParameter reference="Metabolite_74"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_150" name="Backward pass: reaction 33" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_150">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_75" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_150" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_18"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_75"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_151" name="Backward pass: reaction 34" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_151">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_76" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_151" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_18"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_76"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_152" name="Backward pass: reaction 35" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_152">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_77" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_152" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_18"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_77"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_153" name="Backward pass: reaction 36" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_153">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_78" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_153" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_18"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_78"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_154" name="Backward pass: reaction 37" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_154">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_79" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_154" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_18"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_79"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_155" name="Backward pass: reaction 38" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_155">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_80" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_155" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_18"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_80"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_156" name="Backward pass: reaction 39" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_156">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_81" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_156" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_18"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_81"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_157" name="Backward pass: reaction 40" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_157">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_82" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_157" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_18"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_82"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_158" name="Backward pass: reaction 41" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_158">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_63" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_158" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_18"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_63"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_159" name="Backward pass: reaction 42" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_159">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_66" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_159" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_18"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_66"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_160" name="Update: reaction 1" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_160">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_75" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_12" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_12" stoichiometry="1"/>
          <Product metabolite="Metabolite_14" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_160" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_22"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_75"/>
              <SourceParameter reference="Metabolite_12"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_161" name="Update: reaction 2" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_161">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_76" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_12" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_12" stoichiometry="1"/>
          <Product metabolite="Metabolite_16" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_161" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_22"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_76"/>
              <SourceParameter reference="Metabolite_12"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_162" name="Update: reaction 3" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_162">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_75" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_13" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_13" stoichiometry="1"/>
          <Product metabolite="Metabolite_18" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_162" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_22"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_75"/>
              <SourceParameter reference="Metabolite_13"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_163" name="Update: reaction 4" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_163">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_76" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_13" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_13" stoichiometry="1"/>
          <Product metabolite="Metabolite_19" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_163" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_22"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_76"/>
              <SourceParameter reference="Metabolite_13"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_164" name="Update: reaction 5" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_164">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_75" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_20" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_164" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_23"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_75"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_165" name="Update: reaction 6" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_165">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_76" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_21" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_165" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_23"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_76"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_166" name="Update: reaction 7" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_166">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_77" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_12" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_12" stoichiometry="1"/>
          <Product metabolite="Metabolite_22" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_166" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_22"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_77"/>
              <SourceParameter reference="Metabolite_12"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_167" name="Update: reaction 8" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_167">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_78" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_12" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_12" stoichiometry="1"/>
          <Product metabolite="Metabolite_24" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_167" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_22"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_78"/>
              <SourceParameter reference="Metabolite_12"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_168" name="Update: reaction 9" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_168">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_77" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_13" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_13" stoichiometry="1"/>
          <Product metabolite="Metabolite_26" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_168" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_22"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_77"/>
              <SourceParameter reference="Metabolite_13"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_169" name="Update: reaction 10" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_169">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_78" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_13" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_13" stoichiometry="1"/>
          <Product metabolite="Metabolite_27" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_169" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_22"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_78"/>
              <SourceParameter reference="Metabolite_13"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_170" name="Update: reaction 11" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_170">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_77" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_28" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_170" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_23"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_77"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_171" name="Update: reaction 12" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_171">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_78" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_29" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_171" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_23"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_78"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_172" name="Update: reaction 13" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_172">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_79" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_12" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_12" stoichiometry="1"/>
          <Product metabolite="Metabolite_30" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_172" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_22"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_79"/>
              <SourceParameter reference="Metabolite_12"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_173" name="Update: reaction 14" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_173">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_80" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_12" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_12" stoichiometry="1"/>
          <Product metabolite="Metabolite_32" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_173" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_22"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_80"/>
              <SourceParameter reference="Metabolite_12"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_174" name="Update: reaction 15" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_174">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_79" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_13" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_13" stoichiometry="1"/>
          <Product metabolite="Metabolite_34" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_174" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_22"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_79"/>
              <SourceParameter reference="Metabolite_13"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_175" name="Update: reaction 16" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_175">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_80" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_13" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_13" stoichiometry="1"/>
          <Product metabolite="Metabolite_35" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_175" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_22"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_80"/>
              <SourceParameter reference="Metabolite_13"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_176" name="Update: reaction 17" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_176">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_79" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_36" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_176" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_23"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_79"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_177" name="Update: reaction 18" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_177">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_80" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_37" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_177" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_23"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_80"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_178" name="Update: reaction 19" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_178">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_81" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_12" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_12" stoichiometry="1"/>
          <Product metabolite="Metabolite_38" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_178" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_22"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_81"/>
              <SourceParameter reference="Metabolite_12"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_179" name="Update: reaction 20" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_179">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_82" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_12" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_12" stoichiometry="1"/>
          <Product metabolite="Metabolite_40" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_179" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_22"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_82"/>
              <SourceParameter reference="Metabolite_12"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_180" name="Update: reaction 21" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_180">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_81" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_13" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_13" stoichiometry="1"/>
          <Product metabolite="Metabolite_42" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_180" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_22"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_81"/>
              <SourceParameter reference="Metabolite_13"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_181" name="Update: reaction 22" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_181">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_82" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_13" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_13" stoichiometry="1"/>
          <Product metabolite="Metabolite_43" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_181" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_22"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_82"/>
              <SourceParameter reference="Metabolite_13"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_182" name="Update: reaction 23" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_182">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_81" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_44" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_182" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_23"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_81"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_183" name="Update: reaction 24" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_183">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_82" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_45" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_183" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_23"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_82"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_184" name="Update: reaction 25" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_184">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_63" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_15" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_15" stoichiometry="1"/>
          <Product metabolite="Metabolite_46" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_184" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_22"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_63"/>
              <SourceParameter reference="Metabolite_15"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_185" name="Update: reaction 26" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_185">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_66" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_15" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_15" stoichiometry="1"/>
          <Product metabolite="Metabolite_48" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_185" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_22"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_66"/>
              <SourceParameter reference="Metabolite_15"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_186" name="Update: reaction 27" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_186">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_63" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_23" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_23" stoichiometry="1"/>
          <Product metabolite="Metabolite_50" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_186" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_22"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_63"/>
              <SourceParameter reference="Metabolite_23"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_187" name="Update: reaction 28" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_187">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_66" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_23" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_23" stoichiometry="1"/>
          <Product metabolite="Metabolite_51" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_187" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_22"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_66"/>
              <SourceParameter reference="Metabolite_23"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_188" name="Update: reaction 29" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_188">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_63" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_31" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_31" stoichiometry="1"/>
          <Product metabolite="Metabolite_52" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_188" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_22"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_63"/>
              <SourceParameter reference="Metabolite_31"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_189" name="Update: reaction 30" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_189">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_66" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_31" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_31" stoichiometry="1"/>
          <Product metabolite="Metabolite_53" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_189" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_22"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_66"/>
              <SourceParameter reference="Metabolite_31"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_190" name="Update: reaction 31" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_190">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_63" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_39" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_39" stoichiometry="1"/>
          <Product metabolite="Metabolite_54" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_190" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_22"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_63"/>
              <SourceParameter reference="Metabolite_39"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_191" name="Update: reaction 32" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_191">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_66" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_39" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_39" stoichiometry="1"/>
          <Product metabolite="Metabolite_55" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_191" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_22"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_66"/>
              <SourceParameter reference="Metabolite_39"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_192" name="Update: reaction 33" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_192">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_63" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_56" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_192" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_23"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_63"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_193" name="Update: reaction 34" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_193">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_66" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfProducts>
          <Product metabolite="Metabolite_57" stoichiometry="1"/>
        </ListOfProducts>
        <ListOfConstants>
          <Constant key="Parameter_193" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_23"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_66"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_194" name="Update: reaction 35" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_194">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_14" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_16" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_194" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_24"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_14"/>
              <SourceParameter reference="Metabolite_16"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_195" name="Update: reaction 36" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_195">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_18" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_19" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_195" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_24"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_18"/>
              <SourceParameter reference="Metabolite_19"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_196" name="Update: reaction 37" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_196">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_20" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_21" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_196" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_24"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_20"/>
              <SourceParameter reference="Metabolite_21"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_197" name="Update: reaction 38" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_197">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_22" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_24" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_197" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_24"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_22"/>
              <SourceParameter reference="Metabolite_24"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_198" name="Update: reaction 39" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_198">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_26" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_27" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_198" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_24"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_26"/>
              <SourceParameter reference="Metabolite_27"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_199" name="Update: reaction 40" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_199">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_28" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_29" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_199" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_24"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_28"/>
              <SourceParameter reference="Metabolite_29"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_200" name="Update: reaction 41" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_200">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_30" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_32" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_200" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_24"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_30"/>
              <SourceParameter reference="Metabolite_32"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_201" name="Update: reaction 42" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_201">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_34" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_35" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_201" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_24"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_34"/>
              <SourceParameter reference="Metabolite_35"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_202" name="Update: reaction 43" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_202">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_36" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_37" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_202" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_24"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_36"/>
              <SourceParameter reference="Metabolite_37"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_203" name="Update: reaction 44" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_203">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_38" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_40" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_203" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_24"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_38"/>
              <SourceParameter reference="Metabolite_40"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_204" name="Update: reaction 45" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_204">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_42" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_43" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_204" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_24"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_42"/>
              <SourceParameter reference="Metabolite_43"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_205" name="Update: reaction 46" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_205">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_44" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_45" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_205" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_24"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_44"/>
              <SourceParameter reference="Metabolite_45"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_206" name="Update: reaction 47" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_206">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_46" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_48" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_206" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_24"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_46"/>
              <SourceParameter reference="Metabolite_48"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_207" name="Update: reaction 48" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_207">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_50" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_51" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_207" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_24"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_50"/>
              <SourceParameter reference="Metabolite_51"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_208" name="Update: reaction 49" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_208">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_52" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_53" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_208" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_24"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_52"/>
              <SourceParameter reference="Metabolite_53"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_209" name="Update: reaction 50" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_209">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_54" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_55" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_209" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_24"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_54"/>
              <SourceParameter reference="Metabolite_55"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
      <Reaction key="Reaction_210" name="Update: reaction 51" reversible="false" fast="false" addNoise="false">
        <MiriamAnnotation>
<rdf:RDF xmlns:CopasiMT="http://www.copasi.org/RDF/MiriamTerms#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="#Reaction_210">
    <CopasiMT:is rdf:resource="urn:miriam:unknown:SBO:0000176"/>
  </rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ListOfSubstrates>
          <Substrate metabolite="Metabolite_56" stoichiometry="1"/>
          <Substrate metabolite="Metabolite_57" stoichiometry="1"/>
        </ListOfSubstrates>
        <ListOfConstants>
          <Constant key="Parameter_210" name="k1" value="1"/>
        </ListOfConstants>
        <KineticLaw function="Function_13" unitType="Default" scalingCompartment="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]">
          <ListOfCallParameters>
            <CallParameter functionParameter="FunctionParameter_80">
              <SourceParameter reference="ModelValue_24"/>
            </CallParameter>
            <CallParameter functionParameter="FunctionParameter_81">
              <SourceParameter reference="Metabolite_56"/>
              <SourceParameter reference="Metabolite_57"/>
            </CallParameter>
          </ListOfCallParameters>
        </KineticLaw>
      </Reaction>
    </ListOfReactions>
    <ListOfModelParameterSets activeSet="ModelParameterSet_1">
      <ModelParameterSet key="ModelParameterSet_1" name="Initial State">
        <MiriamAnnotation>
<rdf:RDF
xmlns:dcterms="http://purl.org/dc/terms/"
xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="#ModelParameterSet_1">
</rdf:Description>
</rdf:RDF>
        </MiriamAnnotation>
        <ModelParameterGroup cn="String=Initial Time" type="Group">
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design)" value="0" type="Model" simulationType="time"/>
        </ModelParameterGroup>
        <ModelParameterGroup cn="String=Initial Compartment Sizes" type="Group">
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel]" value="1" type="Compartment" simulationType="fixed"/>
        </ModelParameterGroup>
        <ModelParameterGroup cn="String=Initial Species Values" type="Group">
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[clock 1]" value="6.02214179e+17" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[clock 2]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[clock 3]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[clock 4]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[clock 5]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[clock 6]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[clock 7]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[clock 8]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[clock 9]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[clock 10]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[clock 11]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[clock 12]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[input 1 (x1)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[input 2 (x2)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 1.1.1 (+)]" value="4.3239038273617901e+17" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[net input of unit 1.1 (+)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 1.1.1 (-)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[net input of unit 1.1 (-)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 1.1.2 (+)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 1.1.2 (-)]" value="1.8779501157212111e+18" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[bias 1.1 (+)]" value="4.3371706057251597e+17" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[bias 1.1 (-)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 1.2.1 (+)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[net input of unit 1.2 (+)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 1.2.1 (-)]" value="4.3239038273617901e+17" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[net input of unit 1.2 (-)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 1.2.2 (+)]" value="1.8779501157212111e+18" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 1.2.2 (-)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[bias 1.2 (+)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[bias 1.2 (-)]" value="1.011842672412516e+18" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 1.3.1 (+)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[net input of unit 1.3 (+)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 1.3.1 (-)]" value="1.8779501157212111e+18" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[net input of unit 1.3 (-)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 1.3.2 (+)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 1.3.2 (-)]" value="4.3239038273617901e+17" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[bias 1.3 (+)]" value="8.6610744330869491e+17" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[bias 1.3 (-)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 1.4.1 (+)]" value="1.8779501157212111e+18" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[net input of unit 1.4 (+)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 1.4.1 (-)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[net input of unit 1.4 (-)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 1.4.2 (+)]" value="4.3239038273617901e+17" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 1.4.2 (-)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[bias 1.4 (+)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[bias 1.4 (-)]" value="1.444233055148695e+18" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 2.1.1 (+)]" value="3.2659881569707002e+17" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[net input of unit 2.1 (+)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 2.1.1 (-)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[net input of unit 2.1 (-)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 2.1.2 (+)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 2.1.2 (-)]" value="87845584504909008" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 2.1.3 (+)]" value="79675946952595008" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 2.1.3 (-)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 2.1.4 (+)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[weight 2.1.4 (-)]" value="2.6212877676422502e+17" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[bias 2.1 (+)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[bias 2.1 (-)]" value="30379898688013000" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[1 - output of unit 2.1]" value="3.011070895e+17" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[output of unit 2.1]" value="3.011070895e+17" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[error of unit 2.1 (+)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[error of unit 2.1 (-)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[gate\, open]" value="6.02214179e+17" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[delta of unit 2.1 (+)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[absolute error that the gate has passed]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[gate\, shut]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[delta of unit 2.1 (-)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[error of unit 1.1 (+)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[error of unit 1.1 (-)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[error of unit 1.2 (+)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[error of unit 1.2 (-)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[error of unit 1.3 (+)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[error of unit 1.3 (-)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[error of unit 1.4 (+)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[error of unit 1.4 (-)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[delta of unit 1.1 (+)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[delta of unit 1.1 (-)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[delta of unit 1.2 (+)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[delta of unit 1.2 (-)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[delta of unit 1.3 (+)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[delta of unit 1.3 (-)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[delta of unit 1.4 (+)]" value="0" type="Species" simulationType="reactions"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[delta of unit 1.4 (-)]" value="0" type="Species" simulationType="reactions"/>
        </ModelParameterGroup>
        <ModelParameterGroup cn="String=Initial Global Quantities" type="Group">
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock seed rate\, order 1]" value="0.00115" type="ModelValue" simulationType="fixed"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock rate k_o\, order 2]" value="1.1499999999999999" type="ModelValue" simulationType="fixed"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock sweep rate\, order 2]" value="3.4499999999999997" type="ModelValue" simulationType="fixed"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[feeding\, order 2]" value="2.0039600541240303" type="ModelValue" simulationType="fixed"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[feeding times input 1 of row 1\, order 1]" value="2.0039600541240303" type="ModelValue" simulationType="fixed"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[feeding times input 1 of row 3\, order 1]" value="2.0039600541240303" type="ModelValue" simulationType="fixed"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[feeding times input 2 of row 3\, order 1]" value="2.0039600541240303" type="ModelValue" simulationType="fixed"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[feeding times input 2 of row 4\, order 1]" value="2.0039600541240303" type="ModelValue" simulationType="fixed"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 2]" value="1" type="ModelValue" simulationType="fixed"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 1]" value="1" type="ModelValue" simulationType="fixed"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[annihilation of a net input's rails\, order 2]" value="8" type="ModelValue" simulationType="fixed"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[source of a net input's rails\, order 0]" value="0.23999999999999999" type="ModelValue" simulationType="fixed"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2]" value="2" type="ModelValue" simulationType="fixed"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[row 1\, target 1\, order 2]" value="1" type="ModelValue" simulationType="fixed"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[1 - row 2\, target 1\, order 2]" value="1" type="ModelValue" simulationType="fixed"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[row 3\, target 1\, order 2]" value="1" type="ModelValue" simulationType="fixed"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[row 4\, target 1\, order 2]" value="1" type="ModelValue" simulationType="fixed"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[opening of the gate\, order 2]" value="0.50099001353100758" type="ModelValue" simulationType="fixed"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 1]" value="2" type="ModelValue" simulationType="fixed"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[waking of the gate\, order 2]" value="5.009900135310076e-05" type="ModelValue" simulationType="fixed"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[shutting of the gate\, order 2]" value="0.0033816825913343014" type="ModelValue" simulationType="fixed"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[tiring of the gate\, order 1]" value="0.00037574251014825576" type="ModelValue" simulationType="fixed"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[learning rate\, order 2]" value="0.53438934776640812" type="ModelValue" simulationType="fixed"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[learning rate\, order 1]" value="0.53438934776640812" type="ModelValue" simulationType="fixed"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[annihilation of the weights' rails\, order 2]" value="0.5" type="ModelValue" simulationType="fixed"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed weight 1.1.1]" value="0.718001" type="ModelValue" simulationType="assignment"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed weight 1.1.2]" value="-3.1184090000000002" type="ModelValue" simulationType="assignment"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed bias 1.1]" value="0.72020399999999996" type="ModelValue" simulationType="assignment"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed weight 1.2.1]" value="-0.718001" type="ModelValue" simulationType="assignment"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed weight 1.2.2]" value="3.1184090000000002" type="ModelValue" simulationType="assignment"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed bias 1.2]" value="-1.680204" type="ModelValue" simulationType="assignment"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed weight 1.3.1]" value="-3.1184090000000002" type="ModelValue" simulationType="assignment"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed weight 1.3.2]" value="-0.718001" type="ModelValue" simulationType="assignment"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed bias 1.3]" value="1.438205" type="ModelValue" simulationType="assignment"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed weight 1.4.1]" value="3.1184090000000002" type="ModelValue" simulationType="assignment"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed weight 1.4.2]" value="0.718001" type="ModelValue" simulationType="assignment"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed bias 1.4]" value="-2.3982049999999999" type="ModelValue" simulationType="assignment"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed weight 2.1.1]" value="0.54232999999999998" type="ModelValue" simulationType="assignment"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed weight 2.1.2]" value="-0.145871" type="ModelValue" simulationType="assignment"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed weight 2.1.3]" value="0.13230500000000001" type="ModelValue" simulationType="assignment"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed weight 2.1.4]" value="-0.43527500000000002" type="ModelValue" simulationType="assignment"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed bias 2.1]" value="-0.050446999999999999" type="ModelValue" simulationType="assignment"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[output 1]" value="0.5" type="ModelValue" simulationType="assignment"/>
          <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[gate]" value="1" type="ModelValue" simulationType="assignment"/>
        </ModelParameterGroup>
        <ModelParameterGroup cn="String=Kinetic Parameters" type="Group">
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 1]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 1],ParameterGroup=Parameters,Parameter=k1" value="0.00115" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock seed rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 2]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 2],ParameterGroup=Parameters,Parameter=k1" value="1.1499999999999999" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock rate k_o\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 3]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 3],ParameterGroup=Parameters,Parameter=k1" value="3.4499999999999997" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock sweep rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 4]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 4],ParameterGroup=Parameters,Parameter=k1" value="0.00115" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock seed rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 5]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 5],ParameterGroup=Parameters,Parameter=k1" value="1.1499999999999999" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock rate k_o\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 6]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 6],ParameterGroup=Parameters,Parameter=k1" value="3.4499999999999997" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock sweep rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 7]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 7],ParameterGroup=Parameters,Parameter=k1" value="0.00115" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock seed rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 8]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 8],ParameterGroup=Parameters,Parameter=k1" value="1.1499999999999999" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock rate k_o\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 9]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 9],ParameterGroup=Parameters,Parameter=k1" value="3.4499999999999997" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock sweep rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 10]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 10],ParameterGroup=Parameters,Parameter=k1" value="0.00115" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock seed rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 11]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 11],ParameterGroup=Parameters,Parameter=k1" value="1.1499999999999999" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock rate k_o\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 12]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 12],ParameterGroup=Parameters,Parameter=k1" value="3.4499999999999997" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock sweep rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 13]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 13],ParameterGroup=Parameters,Parameter=k1" value="0.00115" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock seed rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 14]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 14],ParameterGroup=Parameters,Parameter=k1" value="1.1499999999999999" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock rate k_o\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 15]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 15],ParameterGroup=Parameters,Parameter=k1" value="3.4499999999999997" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock sweep rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 16]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 16],ParameterGroup=Parameters,Parameter=k1" value="0.00115" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock seed rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 17]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 17],ParameterGroup=Parameters,Parameter=k1" value="1.1499999999999999" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock rate k_o\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 18]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 18],ParameterGroup=Parameters,Parameter=k1" value="3.4499999999999997" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock sweep rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 19]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 19],ParameterGroup=Parameters,Parameter=k1" value="0.00115" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock seed rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 20]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 20],ParameterGroup=Parameters,Parameter=k1" value="1.1499999999999999" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock rate k_o\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 21]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 21],ParameterGroup=Parameters,Parameter=k1" value="3.4499999999999997" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock sweep rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 22]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 22],ParameterGroup=Parameters,Parameter=k1" value="0.00115" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock seed rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 23]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 23],ParameterGroup=Parameters,Parameter=k1" value="1.1499999999999999" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock rate k_o\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 24]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 24],ParameterGroup=Parameters,Parameter=k1" value="3.4499999999999997" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock sweep rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 25]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 25],ParameterGroup=Parameters,Parameter=k1" value="0.00115" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock seed rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 26]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 26],ParameterGroup=Parameters,Parameter=k1" value="1.1499999999999999" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock rate k_o\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 27]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 27],ParameterGroup=Parameters,Parameter=k1" value="3.4499999999999997" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock sweep rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 28]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 28],ParameterGroup=Parameters,Parameter=k1" value="0.00115" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock seed rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 29]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 29],ParameterGroup=Parameters,Parameter=k1" value="1.1499999999999999" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock rate k_o\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 30]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 30],ParameterGroup=Parameters,Parameter=k1" value="3.4499999999999997" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock sweep rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 31]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 31],ParameterGroup=Parameters,Parameter=k1" value="0.00115" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock seed rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 32]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 32],ParameterGroup=Parameters,Parameter=k1" value="1.1499999999999999" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock rate k_o\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 33]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 33],ParameterGroup=Parameters,Parameter=k1" value="3.4499999999999997" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock sweep rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 34]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 34],ParameterGroup=Parameters,Parameter=k1" value="0.00115" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock seed rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 35]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 35],ParameterGroup=Parameters,Parameter=k1" value="1.1499999999999999" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock rate k_o\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 36]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Ring oscillator: reaction 36],ParameterGroup=Parameters,Parameter=k1" value="3.4499999999999997" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[clock sweep rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Feeding: reaction 1]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Feeding: reaction 1],ParameterGroup=Parameters,Parameter=k1" value="2.0039600541240303" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[feeding\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Feeding: reaction 2]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Feeding: reaction 2],ParameterGroup=Parameters,Parameter=k1" value="2.0039600541240303" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[feeding times input 1 of row 1\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Feeding: reaction 3]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Feeding: reaction 3],ParameterGroup=Parameters,Parameter=k1" value="2.0039600541240303" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[feeding\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Feeding: reaction 4]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Feeding: reaction 4],ParameterGroup=Parameters,Parameter=k1" value="2.0039600541240303" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[feeding\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Feeding: reaction 5]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Feeding: reaction 5],ParameterGroup=Parameters,Parameter=k1" value="2.0039600541240303" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[feeding\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Feeding: reaction 6]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Feeding: reaction 6],ParameterGroup=Parameters,Parameter=k1" value="2.0039600541240303" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[feeding\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Feeding: reaction 7]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Feeding: reaction 7],ParameterGroup=Parameters,Parameter=k1" value="2.0039600541240303" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[feeding times input 1 of row 3\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Feeding: reaction 8]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Feeding: reaction 8],ParameterGroup=Parameters,Parameter=k1" value="2.0039600541240303" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[feeding\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Feeding: reaction 9]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Feeding: reaction 9],ParameterGroup=Parameters,Parameter=k1" value="2.0039600541240303" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[feeding times input 2 of row 3\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Feeding: reaction 10]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Feeding: reaction 10],ParameterGroup=Parameters,Parameter=k1" value="2.0039600541240303" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[feeding\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Feeding: reaction 11]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Feeding: reaction 11],ParameterGroup=Parameters,Parameter=k1" value="2.0039600541240303" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[feeding\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Feeding: reaction 12]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Feeding: reaction 12],ParameterGroup=Parameters,Parameter=k1" value="2.0039600541240303" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[feeding times input 2 of row 4\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 1]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 1],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 2]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 2],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 3]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 3],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 4]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 4],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 5]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 5],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 6]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 6],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 7]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 7],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 8]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 8],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 9]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 9],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 10]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 10],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 11]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 11],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 12]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 12],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 13]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 13],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 14]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 14],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 15]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 15],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 16]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 16],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 17]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 17],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 18]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 18],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 19]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 19],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 20]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 20],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 21]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 21],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 22]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 22],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 23]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 23],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 24]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 24],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 25]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 25],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 26]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 26],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 27]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 27],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 28]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 28],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 29]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 29],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 30]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 30],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 31]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 31],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 32]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 32],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 33]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 33],ParameterGroup=Parameters,Parameter=k1" value="8" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[annihilation of a net input's rails\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 34]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 34],ParameterGroup=Parameters,Parameter=v" value="0.23999999999999999" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[source of a net input's rails\, order 0],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 35]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 35],ParameterGroup=Parameters,Parameter=k1" value="8" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[annihilation of a net input's rails\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 36]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 36],ParameterGroup=Parameters,Parameter=v" value="0.23999999999999999" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[source of a net input's rails\, order 0],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 37]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 37],ParameterGroup=Parameters,Parameter=k1" value="8" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[annihilation of a net input's rails\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 38]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 38],ParameterGroup=Parameters,Parameter=v" value="0.23999999999999999" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[source of a net input's rails\, order 0],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 39]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 39],ParameterGroup=Parameters,Parameter=k1" value="8" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[annihilation of a net input's rails\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 40]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 1: reaction 40],ParameterGroup=Parameters,Parameter=v" value="0.23999999999999999" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[source of a net input's rails\, order 0],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 2: reaction 1]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 2: reaction 1],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 2: reaction 2]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 2: reaction 2],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 2: reaction 3]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 2: reaction 3],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 2: reaction 4]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 2: reaction 4],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 2: reaction 5]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 2: reaction 5],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 2: reaction 6]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 2: reaction 6],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 2: reaction 7]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 2: reaction 7],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 2: reaction 8]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 2: reaction 8],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 2: reaction 9]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 2: reaction 9],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 2: reaction 10]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 2: reaction 10],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 2: reaction 11]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 2: reaction 11],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 2: reaction 12]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 2: reaction 12],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[unit rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 2: reaction 13]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 2: reaction 13],ParameterGroup=Parameters,Parameter=k1" value="8" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[annihilation of a net input's rails\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 2: reaction 14]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Units\, layer 2: reaction 14],ParameterGroup=Parameters,Parameter=v" value="0.23999999999999999" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[source of a net input's rails\, order 0],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Read-out: reaction 1]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Read-out: reaction 1],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Read-out: reaction 2]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Read-out: reaction 2],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Teaching: reaction 1]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Teaching: reaction 1],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[row 1\, target 1\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Teaching: reaction 2]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Teaching: reaction 2],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[1 - row 2\, target 1\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Teaching: reaction 3]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Teaching: reaction 3],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[row 3\, target 1\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Teaching: reaction 4]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Teaching: reaction 4],ParameterGroup=Parameters,Parameter=k1" value="1" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[row 4\, target 1\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Gate: reaction 1]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Gate: reaction 1],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Gate: reaction 2]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Gate: reaction 2],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Gate: reaction 3]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Gate: reaction 3],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Gate: reaction 4]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Gate: reaction 4],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Gate: reaction 5]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Gate: reaction 5],ParameterGroup=Parameters,Parameter=k1" value="0.50099001353100758" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[opening of the gate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Gate: reaction 6]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Gate: reaction 6],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Gate: reaction 7]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Gate: reaction 7],ParameterGroup=Parameters,Parameter=k1" value="5.009900135310076e-05" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[waking of the gate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Gate: reaction 8]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Gate: reaction 8],ParameterGroup=Parameters,Parameter=k1" value="5.009900135310076e-05" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[waking of the gate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Gate: reaction 9]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Gate: reaction 9],ParameterGroup=Parameters,Parameter=k1" value="0.0033816825913343014" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[shutting of the gate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Gate: reaction 10]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Gate: reaction 10],ParameterGroup=Parameters,Parameter=k1" value="0.00037574251014825576" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[tiring of the gate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 1]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 1],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 2]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 2],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 3]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 3],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 4]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 4],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 5]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 5],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 6]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 6],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 7]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 7],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 8]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 8],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 9]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 9],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 10]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 10],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 11]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 11],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 12]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 12],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 13]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 13],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 14]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 14],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 15]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 15],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 16]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 16],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 17]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 17],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 18]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 18],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 19]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 19],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 20]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 20],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 21]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 21],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 22]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 22],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 23]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 23],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 24]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 24],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 25]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 25],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 26]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 26],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 27]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 27],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 28]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 28],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 29]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 29],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 30]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 30],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 31]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 31],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 32]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 32],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 33]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 33],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 34]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 34],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 35]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 35],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 36]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 36],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 37]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 37],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 38]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 38],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 39]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 39],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 40]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 40],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 41]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 41],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 42]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Backward pass: reaction 42],ParameterGroup=Parameters,Parameter=k1" value="2" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[rate of the read-out and the errors\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 1]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 1],ParameterGroup=Parameters,Parameter=k1" value="0.53438934776640812" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[learning rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 2]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 2],ParameterGroup=Parameters,Parameter=k1" value="0.53438934776640812" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[learning rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 3]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 3],ParameterGroup=Parameters,Parameter=k1" value="0.53438934776640812" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[learning rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 4]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 4],ParameterGroup=Parameters,Parameter=k1" value="0.53438934776640812" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[learning rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 5]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 5],ParameterGroup=Parameters,Parameter=k1" value="0.53438934776640812" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[learning rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 6]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 6],ParameterGroup=Parameters,Parameter=k1" value="0.53438934776640812" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[learning rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 7]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 7],ParameterGroup=Parameters,Parameter=k1" value="0.53438934776640812" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[learning rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 8]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 8],ParameterGroup=Parameters,Parameter=k1" value="0.53438934776640812" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[learning rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 9]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 9],ParameterGroup=Parameters,Parameter=k1" value="0.53438934776640812" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[learning rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 10]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 10],ParameterGroup=Parameters,Parameter=k1" value="0.53438934776640812" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[learning rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 11]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 11],ParameterGroup=Parameters,Parameter=k1" value="0.53438934776640812" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[learning rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 12]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 12],ParameterGroup=Parameters,Parameter=k1" value="0.53438934776640812" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[learning rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 13]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 13],ParameterGroup=Parameters,Parameter=k1" value="0.53438934776640812" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[learning rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 14]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 14],ParameterGroup=Parameters,Parameter=k1" value="0.53438934776640812" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[learning rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 15]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 15],ParameterGroup=Parameters,Parameter=k1" value="0.53438934776640812" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[learning rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 16]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 16],ParameterGroup=Parameters,Parameter=k1" value="0.53438934776640812" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[learning rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 17]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 17],ParameterGroup=Parameters,Parameter=k1" value="0.53438934776640812" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[learning rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 18]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 18],ParameterGroup=Parameters,Parameter=k1" value="0.53438934776640812" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[learning rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 19]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 19],ParameterGroup=Parameters,Parameter=k1" value="0.53438934776640812" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[learning rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 20]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 20],ParameterGroup=Parameters,Parameter=k1" value="0.53438934776640812" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[learning rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 21]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 21],ParameterGroup=Parameters,Parameter=k1" value="0.53438934776640812" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[learning rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 22]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 22],ParameterGroup=Parameters,Parameter=k1" value="0.53438934776640812" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[learning rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 23]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 23],ParameterGroup=Parameters,Parameter=k1" value="0.53438934776640812" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[learning rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 24]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 24],ParameterGroup=Parameters,Parameter=k1" value="0.53438934776640812" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[learning rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 25]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 25],ParameterGroup=Parameters,Parameter=k1" value="0.53438934776640812" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[learning rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 26]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 26],ParameterGroup=Parameters,Parameter=k1" value="0.53438934776640812" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[learning rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 27]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 27],ParameterGroup=Parameters,Parameter=k1" value="0.53438934776640812" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[learning rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 28]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 28],ParameterGroup=Parameters,Parameter=k1" value="0.53438934776640812" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[learning rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 29]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 29],ParameterGroup=Parameters,Parameter=k1" value="0.53438934776640812" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[learning rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 30]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 30],ParameterGroup=Parameters,Parameter=k1" value="0.53438934776640812" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[learning rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 31]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 31],ParameterGroup=Parameters,Parameter=k1" value="0.53438934776640812" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[learning rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 32]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 32],ParameterGroup=Parameters,Parameter=k1" value="0.53438934776640812" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[learning rate\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 33]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 33],ParameterGroup=Parameters,Parameter=k1" value="0.53438934776640812" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[learning rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 34]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 34],ParameterGroup=Parameters,Parameter=k1" value="0.53438934776640812" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[learning rate\, order 1],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 35]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 35],ParameterGroup=Parameters,Parameter=k1" value="0.5" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[annihilation of the weights' rails\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 36]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 36],ParameterGroup=Parameters,Parameter=k1" value="0.5" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[annihilation of the weights' rails\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 37]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 37],ParameterGroup=Parameters,Parameter=k1" value="0.5" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[annihilation of the weights' rails\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 38]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 38],ParameterGroup=Parameters,Parameter=k1" value="0.5" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[annihilation of the weights' rails\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 39]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 39],ParameterGroup=Parameters,Parameter=k1" value="0.5" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[annihilation of the weights' rails\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 40]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 40],ParameterGroup=Parameters,Parameter=k1" value="0.5" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[annihilation of the weights' rails\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 41]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 41],ParameterGroup=Parameters,Parameter=k1" value="0.5" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[annihilation of the weights' rails\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 42]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 42],ParameterGroup=Parameters,Parameter=k1" value="0.5" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[annihilation of the weights' rails\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 43]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 43],ParameterGroup=Parameters,Parameter=k1" value="0.5" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[annihilation of the weights' rails\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 44]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 44],ParameterGroup=Parameters,Parameter=k1" value="0.5" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[annihilation of the weights' rails\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 45]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 45],ParameterGroup=Parameters,Parameter=k1" value="0.5" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[annihilation of the weights' rails\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 46]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 46],ParameterGroup=Parameters,Parameter=k1" value="0.5" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[annihilation of the weights' rails\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 47]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 47],ParameterGroup=Parameters,Parameter=k1" value="0.5" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[annihilation of the weights' rails\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 48]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 48],ParameterGroup=Parameters,Parameter=k1" value="0.5" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[annihilation of the weights' rails\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 49]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 49],ParameterGroup=Parameters,Parameter=k1" value="0.5" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[annihilation of the weights' rails\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 50]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 50],ParameterGroup=Parameters,Parameter=k1" value="0.5" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[annihilation of the weights' rails\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
          <ModelParameterGroup cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 51]" type="Reaction">
            <ModelParameter cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Reactions[Update: reaction 51],ParameterGroup=Parameters,Parameter=k1" value="0.5" type="ReactionParameter" simulationType="assignment">
              <InitialExpression>
                &lt;CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[annihilation of the weights' rails\, order 2],Reference=InitialValue>
              </InitialExpression>
            </ModelParameter>
          </ModelParameterGroup>
        </ModelParameterGroup>
      </ModelParameterSet>
    </ListOfModelParameterSets>
    <StateTemplate>
      <StateTemplateVariable objectReference="Model_1"/>
      <StateTemplateVariable objectReference="Metabolite_47"/>
      <StateTemplateVariable objectReference="Metabolite_49"/>
      <StateTemplateVariable objectReference="Metabolite_63"/>
      <StateTemplateVariable objectReference="Metabolite_66"/>
      <StateTemplateVariable objectReference="Metabolite_4"/>
      <StateTemplateVariable objectReference="Metabolite_6"/>
      <StateTemplateVariable objectReference="Metabolite_8"/>
      <StateTemplateVariable objectReference="Metabolite_10"/>
      <StateTemplateVariable objectReference="Metabolite_12"/>
      <StateTemplateVariable objectReference="Metabolite_13"/>
      <StateTemplateVariable objectReference="Metabolite_15"/>
      <StateTemplateVariable objectReference="Metabolite_23"/>
      <StateTemplateVariable objectReference="Metabolite_31"/>
      <StateTemplateVariable objectReference="Metabolite_39"/>
      <StateTemplateVariable objectReference="Metabolite_0"/>
      <StateTemplateVariable objectReference="Metabolite_2"/>
      <StateTemplateVariable objectReference="Metabolite_17"/>
      <StateTemplateVariable objectReference="Metabolite_25"/>
      <StateTemplateVariable objectReference="Metabolite_33"/>
      <StateTemplateVariable objectReference="Metabolite_41"/>
      <StateTemplateVariable objectReference="Metabolite_62"/>
      <StateTemplateVariable objectReference="Metabolite_75"/>
      <StateTemplateVariable objectReference="Metabolite_76"/>
      <StateTemplateVariable objectReference="Metabolite_77"/>
      <StateTemplateVariable objectReference="Metabolite_78"/>
      <StateTemplateVariable objectReference="Metabolite_79"/>
      <StateTemplateVariable objectReference="Metabolite_80"/>
      <StateTemplateVariable objectReference="Metabolite_81"/>
      <StateTemplateVariable objectReference="Metabolite_82"/>
      <StateTemplateVariable objectReference="Metabolite_60"/>
      <StateTemplateVariable objectReference="Metabolite_67"/>
      <StateTemplateVariable objectReference="Metabolite_68"/>
      <StateTemplateVariable objectReference="Metabolite_69"/>
      <StateTemplateVariable objectReference="Metabolite_70"/>
      <StateTemplateVariable objectReference="Metabolite_71"/>
      <StateTemplateVariable objectReference="Metabolite_72"/>
      <StateTemplateVariable objectReference="Metabolite_73"/>
      <StateTemplateVariable objectReference="Metabolite_74"/>
      <StateTemplateVariable objectReference="Metabolite_1"/>
      <StateTemplateVariable objectReference="Metabolite_9"/>
      <StateTemplateVariable objectReference="Metabolite_5"/>
      <StateTemplateVariable objectReference="Metabolite_61"/>
      <StateTemplateVariable objectReference="Metabolite_64"/>
      <StateTemplateVariable objectReference="Metabolite_58"/>
      <StateTemplateVariable objectReference="Metabolite_46"/>
      <StateTemplateVariable objectReference="Metabolite_51"/>
      <StateTemplateVariable objectReference="Metabolite_52"/>
      <StateTemplateVariable objectReference="Metabolite_55"/>
      <StateTemplateVariable objectReference="Metabolite_56"/>
      <StateTemplateVariable objectReference="Metabolite_38"/>
      <StateTemplateVariable objectReference="Metabolite_45"/>
      <StateTemplateVariable objectReference="Metabolite_14"/>
      <StateTemplateVariable objectReference="Metabolite_29"/>
      <StateTemplateVariable objectReference="Metabolite_19"/>
      <StateTemplateVariable objectReference="Metabolite_30"/>
      <StateTemplateVariable objectReference="Metabolite_35"/>
      <StateTemplateVariable objectReference="Metabolite_22"/>
      <StateTemplateVariable objectReference="Metabolite_43"/>
      <StateTemplateVariable objectReference="Metabolite_20"/>
      <StateTemplateVariable objectReference="Metabolite_36"/>
      <StateTemplateVariable objectReference="Metabolite_26"/>
      <StateTemplateVariable objectReference="Metabolite_7"/>
      <StateTemplateVariable objectReference="Metabolite_48"/>
      <StateTemplateVariable objectReference="Metabolite_54"/>
      <StateTemplateVariable objectReference="Metabolite_53"/>
      <StateTemplateVariable objectReference="Metabolite_32"/>
      <StateTemplateVariable objectReference="Metabolite_16"/>
      <StateTemplateVariable objectReference="Metabolite_42"/>
      <StateTemplateVariable objectReference="Metabolite_24"/>
      <StateTemplateVariable objectReference="Metabolite_50"/>
      <StateTemplateVariable objectReference="Metabolite_3"/>
      <StateTemplateVariable objectReference="Metabolite_40"/>
      <StateTemplateVariable objectReference="Metabolite_28"/>
      <StateTemplateVariable objectReference="Metabolite_37"/>
      <StateTemplateVariable objectReference="Metabolite_21"/>
      <StateTemplateVariable objectReference="Metabolite_34"/>
      <StateTemplateVariable objectReference="Metabolite_18"/>
      <StateTemplateVariable objectReference="Metabolite_44"/>
      <StateTemplateVariable objectReference="Metabolite_27"/>
      <StateTemplateVariable objectReference="Metabolite_57"/>
      <StateTemplateVariable objectReference="Metabolite_11"/>
      <StateTemplateVariable objectReference="Metabolite_59"/>
      <StateTemplateVariable objectReference="Metabolite_65"/>
      <StateTemplateVariable objectReference="ModelValue_25"/>
      <StateTemplateVariable objectReference="ModelValue_26"/>
      <StateTemplateVariable objectReference="ModelValue_27"/>
      <StateTemplateVariable objectReference="ModelValue_28"/>
      <StateTemplateVariable objectReference="ModelValue_29"/>
      <StateTemplateVariable objectReference="ModelValue_30"/>
      <StateTemplateVariable objectReference="ModelValue_31"/>
      <StateTemplateVariable objectReference="ModelValue_32"/>
      <StateTemplateVariable objectReference="ModelValue_33"/>
      <StateTemplateVariable objectReference="ModelValue_34"/>
      <StateTemplateVariable objectReference="ModelValue_35"/>
      <StateTemplateVariable objectReference="ModelValue_36"/>
      <StateTemplateVariable objectReference="ModelValue_37"/>
      <StateTemplateVariable objectReference="ModelValue_38"/>
      <StateTemplateVariable objectReference="ModelValue_39"/>
      <StateTemplateVariable objectReference="ModelValue_40"/>
      <StateTemplateVariable objectReference="ModelValue_41"/>
      <StateTemplateVariable objectReference="ModelValue_42"/>
      <StateTemplateVariable objectReference="ModelValue_43"/>
      <StateTemplateVariable objectReference="Compartment_0"/>
      <StateTemplateVariable objectReference="ModelValue_0"/>
      <StateTemplateVariable objectReference="ModelValue_1"/>
      <StateTemplateVariable objectReference="ModelValue_2"/>
      <StateTemplateVariable objectReference="ModelValue_3"/>
      <StateTemplateVariable objectReference="ModelValue_4"/>
      <StateTemplateVariable objectReference="ModelValue_5"/>
      <StateTemplateVariable objectReference="ModelValue_6"/>
      <StateTemplateVariable objectReference="ModelValue_7"/>
      <StateTemplateVariable objectReference="ModelValue_8"/>
      <StateTemplateVariable objectReference="ModelValue_9"/>
      <StateTemplateVariable objectReference="ModelValue_10"/>
      <StateTemplateVariable objectReference="ModelValue_11"/>
      <StateTemplateVariable objectReference="ModelValue_12"/>
      <StateTemplateVariable objectReference="ModelValue_13"/>
      <StateTemplateVariable objectReference="ModelValue_14"/>
      <StateTemplateVariable objectReference="ModelValue_15"/>
      <StateTemplateVariable objectReference="ModelValue_16"/>
      <StateTemplateVariable objectReference="ModelValue_17"/>
      <StateTemplateVariable objectReference="ModelValue_18"/>
      <StateTemplateVariable objectReference="ModelValue_19"/>
      <StateTemplateVariable objectReference="ModelValue_20"/>
      <StateTemplateVariable objectReference="ModelValue_21"/>
      <StateTemplateVariable objectReference="ModelValue_22"/>
      <StateTemplateVariable objectReference="ModelValue_23"/>
      <StateTemplateVariable objectReference="ModelValue_24"/>
    </StateTemplate>
    <InitialState type="initialState">
      0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 6.02214179e+17 0 0 0 0 0 6.02214179e+17 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 3.011070895e+17 3.2659881569707002e+17 87845584504909008 79675946952595008 2.6212877676422502e+17 0 1.8779501157212111e+18 1.444233055148695e+18 4.3239038273617901e+17 1.011842672412516e+18 1.8779501157212111e+18 0 4.3239038273617901e+17 0 0 4.3371706057251597e+17 8.6610744330869491e+17 1.8779501157212111e+18 0 0 0 0 1.8779501157212111e+18 0 4.3239038273617901e+17 4.3239038273617901e+17 0 0 0 0 0 0 0 0 0 0 30379898688013000 0 3.011070895e+17 0 0.718001 -3.1184090000000002 0.72020399999999996 -0.718001 3.1184090000000002 -1.680204 -3.1184090000000002 -0.718001 1.438205 3.1184090000000002 0.718001 -2.3982049999999999 0.54232999999999998 -0.145871 0.13230500000000001 -0.43527500000000002 -0.050446999999999999 0.5 1 1 0.00115 1.1499999999999999 3.4499999999999997 2.0039600541240303 2.0039600541240303 2.0039600541240303 2.0039600541240303 2.0039600541240303 1 1 8 0.23999999999999999 2 1 1 1 1 0.50099001353100758 2 5.009900135310076e-05 0.0033816825913343014 0.00037574251014825576 0.53438934776640812 0.53438934776640812 0.5 
    </InitialState>
  </Model>
  <ListOfTasks>
    <Task key="Task_17" name="Time-Course" type="timeCourse" scheduled="true" updateModel="false">
      <Report reference="Report_11" target="" append="0" confirmOverwrite="0"/>
      <Problem>
        <Parameter name="AutomaticStepSize" type="bool" value="0"/>
        <Parameter name="StepNumber" type="unsignedInteger" value="5000"/>
        <Parameter name="StepSize" type="float" value="2.2739979999999997"/>
        <Parameter name="Duration" type="float" value="11369.99"/>
        <Parameter name="TimeSeriesRequested" type="bool" value="1"/>
        <Parameter name="OutputStartTime" type="float" value="0"/>
        <Parameter name="Output Event" type="bool" value="0"/>
        <Parameter name="Start in Steady State" type="bool" value="0"/>
        <Parameter name="Use Values" type="bool" value="0"/>
        <Parameter name="Values" type="string" value=""/>
      </Problem>
      <Method name="Deterministic (LSODA)" type="Deterministic(LSODA)">
        <Parameter name="Integrate Reduced Model" type="bool" value="0"/>
        <Parameter name="Relative Tolerance" type="unsignedFloat" value="1.0000000000000001e-09"/>
        <Parameter name="Absolute Tolerance" type="unsignedFloat" value="1e-14"/>
        <Parameter name="Max Internal Steps" type="unsignedInteger" value="10000000"/>
        <Parameter name="Max Internal Step Size" type="unsignedFloat" value="0"/>
      </Method>
    </Task>
    <Task key="Task_18" name="Steady-State" type="steadyState" scheduled="false" updateModel="false">
      <Report reference="Report_12" target="" append="1" confirmOverwrite="1"/>
      <Problem>
        <Parameter name="JacobianRequested" type="bool" value="1"/>
        <Parameter name="StabilityAnalysisRequested" type="bool" value="1"/>
      </Problem>
      <Method name="Enhanced Newton" type="EnhancedNewton">
        <Parameter name="Resolution" type="unsignedFloat" value="1.0000000000000001e-09"/>
        <Parameter name="Derivation Factor" type="unsignedFloat" value="0.001"/>
        <Parameter name="Use Newton" type="bool" value="1"/>
        <Parameter name="Use Integration" type="bool" value="1"/>
        <Parameter name="Use Back Integration" type="bool" value="0"/>
        <Parameter name="Accept Negative Concentrations" type="bool" value="0"/>
        <Parameter name="Iteration Limit" type="unsignedInteger" value="50"/>
        <Parameter name="Maximum duration for forward integration" type="unsignedFloat" value="1000000000"/>
        <Parameter name="Maximum duration for backward integration" type="unsignedFloat" value="1000000"/>
        <Parameter name="Target Criterion" type="string" value="Distance and Rate"/>
      </Method>
    </Task>
    <Task key="Task_19" name="Scan" type="scan" scheduled="false" updateModel="false">
      <Problem>
        <Parameter name="Subtask" type="unsignedInteger" value="1"/>
        <ParameterGroup name="ScanItems">
        </ParameterGroup>
        <Parameter name="Subtask Output" type="string" value="subTaskDuring"/>
        <Parameter name="Adjust initial conditions" type="bool" value="0"/>
        <Parameter name="Continue on Error" type="bool" value="0"/>
      </Problem>
      <Method name="Scan Framework" type="ScanFramework">
      </Method>
    </Task>
    <Task key="Task_20" name="Elementary Flux Modes" type="fluxMode" scheduled="false" updateModel="false">
      <Report reference="Report_14" target="" append="1" confirmOverwrite="1"/>
      <Problem>
      </Problem>
      <Method name="EFM Algorithm" type="EFMAlgorithm">
      </Method>
    </Task>
    <Task key="Task_21" name="Optimization" type="optimization" scheduled="false" updateModel="false">
      <Report reference="Report_15" target="" append="1" confirmOverwrite="1"/>
      <Problem>
        <Parameter name="Subtask" type="cn" value="CN=Root,Vector=TaskList[Steady-State]"/>
        <ParameterText name="ObjectiveExpression" type="expression">
          
        </ParameterText>
        <Parameter name="Maximize" type="bool" value="0"/>
        <Parameter name="Randomize Start Values" type="bool" value="0"/>
        <Parameter name="Calculate Statistics" type="bool" value="1"/>
        <Parameter name="Create Parameter Sets" type="bool" value="0"/>
        <ParameterGroup name="OptimizationItemList">
        </ParameterGroup>
        <ParameterGroup name="OptimizationConstraintList">
        </ParameterGroup>
        <Parameter name="DisplayPopulations" type="bool" value="0"/>
      </Problem>
      <Method name="Random Search" type="RandomSearch">
        <Parameter name="Log Verbosity" type="unsignedInteger" value="0"/>
        <Parameter name="Number of Iterations" type="unsignedInteger" value="100000"/>
        <Parameter name="Random Number Generator" type="unsignedInteger" value="1"/>
        <Parameter name="Seed" type="unsignedInteger" value="0"/>
      </Method>
    </Task>
    <Task key="Task_22" name="Parameter Estimation" type="parameterFitting" scheduled="false" updateModel="false">
      <Report reference="Report_16" target="" append="1" confirmOverwrite="1"/>
      <Problem>
        <Parameter name="Maximize" type="bool" value="0"/>
        <Parameter name="Randomize Start Values" type="bool" value="0"/>
        <Parameter name="Calculate Statistics" type="bool" value="1"/>
        <Parameter name="Create Parameter Sets" type="bool" value="0"/>
        <ParameterGroup name="OptimizationItemList">
        </ParameterGroup>
        <ParameterGroup name="OptimizationConstraintList">
        </ParameterGroup>
        <Parameter name="DisplayPopulations" type="bool" value="0"/>
        <Parameter name="Steady-State" type="cn" value="CN=Root,Vector=TaskList[Steady-State]"/>
        <Parameter name="Time-Course" type="cn" value="CN=Root,Vector=TaskList[Time-Course]"/>
        <Parameter name="Use Time Sens" type="bool" value="0"/>
        <Parameter name="Time-Sens" type="cn" value=""/>
        <ParameterGroup name="Experiment Set">
        </ParameterGroup>
        <ParameterGroup name="Validation Set">
          <Parameter name="Weight" type="unsignedFloat" value="1"/>
          <Parameter name="Threshold" type="unsignedInteger" value="5"/>
        </ParameterGroup>
      </Problem>
      <Method name="Evolutionary Programming" type="EvolutionaryProgram">
        <Parameter name="Log Verbosity" type="unsignedInteger" value="0"/>
        <Parameter name="Number of Generations" type="unsignedInteger" value="200"/>
        <Parameter name="Population Size" type="unsignedInteger" value="20"/>
        <Parameter name="Random Number Generator" type="unsignedInteger" value="1"/>
        <Parameter name="Seed" type="unsignedInteger" value="0"/>
        <Parameter name="Stop after # Stalled Generations" type="unsignedInteger" value="0"/>
      </Method>
    </Task>
    <Task key="Task_23" name="Metabolic Control Analysis" type="metabolicControlAnalysis" scheduled="false" updateModel="false">
      <Report reference="Report_17" target="" append="1" confirmOverwrite="1"/>
      <Problem>
        <Parameter name="Steady-State" type="key" value="Task_18"/>
      </Problem>
      <Method name="MCA Method (Reder)" type="MCAMethod(Reder)">
        <Parameter name="Modulation Factor" type="unsignedFloat" value="1.0000000000000001e-09"/>
        <Parameter name="Use Reder" type="bool" value="1"/>
        <Parameter name="Use Smallbone" type="bool" value="1"/>
      </Method>
    </Task>
    <Task key="Task_24" name="Lyapunov Exponents" type="lyapunovExponents" scheduled="false" updateModel="false">
      <Report reference="Report_18" target="" append="1" confirmOverwrite="1"/>
      <Problem>
        <Parameter name="ExponentNumber" type="unsignedInteger" value="3"/>
        <Parameter name="DivergenceRequested" type="bool" value="1"/>
        <Parameter name="TransientTime" type="float" value="0"/>
      </Problem>
      <Method name="Wolf Method" type="WolfMethod">
        <Parameter name="Orthonormalization Interval" type="unsignedFloat" value="1"/>
        <Parameter name="Overall time" type="unsignedFloat" value="1000"/>
        <Parameter name="Relative Tolerance" type="unsignedFloat" value="9.9999999999999995e-07"/>
        <Parameter name="Absolute Tolerance" type="unsignedFloat" value="9.9999999999999998e-13"/>
        <Parameter name="Max Internal Steps" type="unsignedInteger" value="10000"/>
      </Method>
    </Task>
    <Task key="Task_25" name="Time Scale Separation Analysis" type="timeScaleSeparationAnalysis" scheduled="false" updateModel="false">
      <Report reference="Report_19" target="" append="1" confirmOverwrite="1"/>
      <Problem>
        <Parameter name="StepNumber" type="unsignedInteger" value="100"/>
        <Parameter name="StepSize" type="float" value="0.01"/>
        <Parameter name="Duration" type="float" value="1"/>
        <Parameter name="TimeSeriesRequested" type="bool" value="1"/>
        <Parameter name="OutputStartTime" type="float" value="0"/>
      </Problem>
      <Method name="ILDM (LSODA,Deuflhard)" type="TimeScaleSeparation(ILDM,Deuflhard)">
        <Parameter name="Deuflhard Tolerance" type="unsignedFloat" value="0.0001"/>
      </Method>
    </Task>
    <Task key="Task_26" name="Sensitivities" type="sensitivities" scheduled="false" updateModel="false">
      <Report reference="Report_20" target="" append="1" confirmOverwrite="1"/>
      <Problem>
        <Parameter name="SubtaskType" type="unsignedInteger" value="1"/>
        <ParameterGroup name="TargetFunctions">
          <Parameter name="SingleObject" type="cn" value=""/>
          <Parameter name="ObjectListType" type="unsignedInteger" value="7"/>
        </ParameterGroup>
        <ParameterGroup name="ListOfVariables">
          <ParameterGroup name="Variables">
            <Parameter name="SingleObject" type="cn" value=""/>
            <Parameter name="ObjectListType" type="unsignedInteger" value="41"/>
          </ParameterGroup>
          <ParameterGroup name="Variables">
            <Parameter name="SingleObject" type="cn" value=""/>
            <Parameter name="ObjectListType" type="unsignedInteger" value="0"/>
          </ParameterGroup>
        </ParameterGroup>
      </Problem>
      <Method name="Sensitivities Method" type="SensitivitiesMethod">
        <Parameter name="Delta factor" type="unsignedFloat" value="0.001"/>
        <Parameter name="Delta minimum" type="unsignedFloat" value="9.9999999999999998e-13"/>
      </Method>
    </Task>
    <Task key="Task_27" name="Moieties" type="moieties" scheduled="false" updateModel="false">
      <Report reference="Report_21" target="" append="1" confirmOverwrite="1"/>
      <Problem>
      </Problem>
      <Method name="Householder Reduction" type="Householder">
      </Method>
    </Task>
    <Task key="Task_28" name="Cross Section" type="crosssection" scheduled="false" updateModel="false">
      <Problem>
        <Parameter name="AutomaticStepSize" type="bool" value="0"/>
        <Parameter name="StepNumber" type="unsignedInteger" value="100"/>
        <Parameter name="StepSize" type="float" value="0.01"/>
        <Parameter name="Duration" type="float" value="1"/>
        <Parameter name="TimeSeriesRequested" type="bool" value="1"/>
        <Parameter name="OutputStartTime" type="float" value="0"/>
        <Parameter name="Output Event" type="bool" value="0"/>
        <Parameter name="Start in Steady State" type="bool" value="0"/>
        <Parameter name="Use Values" type="bool" value="0"/>
        <Parameter name="Values" type="string" value=""/>
        <Parameter name="LimitCrossings" type="bool" value="0"/>
        <Parameter name="NumCrossingsLimit" type="unsignedInteger" value="0"/>
        <Parameter name="LimitOutTime" type="bool" value="0"/>
        <Parameter name="LimitOutCrossings" type="bool" value="0"/>
        <Parameter name="PositiveDirection" type="bool" value="1"/>
        <Parameter name="NumOutCrossingsLimit" type="unsignedInteger" value="0"/>
        <Parameter name="LimitUntilConvergence" type="bool" value="0"/>
        <Parameter name="ConvergenceTolerance" type="float" value="9.9999999999999995e-07"/>
        <Parameter name="Threshold" type="float" value="0"/>
        <Parameter name="DelayOutputUntilConvergence" type="bool" value="0"/>
        <Parameter name="OutputConvergenceTolerance" type="float" value="9.9999999999999995e-07"/>
        <ParameterText name="TriggerExpression" type="expression">
          
        </ParameterText>
        <Parameter name="SingleVariable" type="cn" value=""/>
      </Problem>
      <Method name="Deterministic (LSODA)" type="Deterministic(LSODA)">
        <Parameter name="Integrate Reduced Model" type="bool" value="0"/>
        <Parameter name="Relative Tolerance" type="unsignedFloat" value="9.9999999999999995e-07"/>
        <Parameter name="Absolute Tolerance" type="unsignedFloat" value="9.9999999999999998e-13"/>
        <Parameter name="Max Internal Steps" type="unsignedInteger" value="100000"/>
        <Parameter name="Max Internal Step Size" type="unsignedFloat" value="0"/>
      </Method>
    </Task>
    <Task key="Task_29" name="Linear Noise Approximation" type="linearNoiseApproximation" scheduled="false" updateModel="false">
      <Report reference="Report_22" target="" append="1" confirmOverwrite="1"/>
      <Problem>
        <Parameter name="Steady-State" type="key" value="Task_18"/>
      </Problem>
      <Method name="Linear Noise Approximation" type="LinearNoiseApproximation">
      </Method>
    </Task>
    <Task key="Task_30" name="Time-Course Sensitivities" type="timeSensitivities" scheduled="false" updateModel="false">
      <Problem>
        <Parameter name="AutomaticStepSize" type="bool" value="0"/>
        <Parameter name="StepNumber" type="unsignedInteger" value="100"/>
        <Parameter name="StepSize" type="float" value="0.01"/>
        <Parameter name="Duration" type="float" value="1"/>
        <Parameter name="TimeSeriesRequested" type="bool" value="1"/>
        <Parameter name="OutputStartTime" type="float" value="0"/>
        <Parameter name="Output Event" type="bool" value="0"/>
        <Parameter name="Start in Steady State" type="bool" value="0"/>
        <Parameter name="Use Values" type="bool" value="0"/>
        <Parameter name="Values" type="string" value=""/>
        <ParameterGroup name="ListOfParameters">
        </ParameterGroup>
        <ParameterGroup name="ListOfTargets">
        </ParameterGroup>
      </Problem>
      <Method name="LSODA Sensitivities" type="Sensitivities(LSODA)">
        <Parameter name="Integrate Reduced Model" type="bool" value="0"/>
        <Parameter name="Relative Tolerance" type="unsignedFloat" value="9.9999999999999995e-07"/>
        <Parameter name="Absolute Tolerance" type="unsignedFloat" value="9.9999999999999998e-13"/>
        <Parameter name="Max Internal Steps" type="unsignedInteger" value="10000"/>
        <Parameter name="Max Internal Step Size" type="unsignedFloat" value="0"/>
      </Method>
    </Task>
  </ListOfTasks>
  <ListOfReports>
    <Report key="Report_11" name="Results" taskType="timeCourse" separator=", " precision="6">
      <Comment>
        Import from SED-ML
      </Comment>
      <Header>
        <Object cn="String=time"/>
        <Object cn="Separator=\, "/>
        <Object cn="String=O2"/>
        <Object cn="Separator=\, "/>
        <Object cn="String=O5"/>
        <Object cn="Separator=\, "/>
        <Object cn="String=O8"/>
        <Object cn="Separator=\, "/>
        <Object cn="String=O11"/>
        <Object cn="Separator=\, "/>
        <Object cn="String=w1_1_1"/>
        <Object cn="Separator=\, "/>
        <Object cn="String=w1_1_2"/>
        <Object cn="Separator=\, "/>
        <Object cn="String=b1_1"/>
        <Object cn="Separator=\, "/>
        <Object cn="String=w1_2_1"/>
        <Object cn="Separator=\, "/>
        <Object cn="String=w1_2_2"/>
        <Object cn="Separator=\, "/>
        <Object cn="String=b1_2"/>
        <Object cn="Separator=\, "/>
        <Object cn="String=w1_3_1"/>
        <Object cn="Separator=\, "/>
        <Object cn="String=w1_3_2"/>
        <Object cn="Separator=\, "/>
        <Object cn="String=b1_3"/>
        <Object cn="Separator=\, "/>
        <Object cn="String=w1_4_1"/>
        <Object cn="Separator=\, "/>
        <Object cn="String=w1_4_2"/>
        <Object cn="Separator=\, "/>
        <Object cn="String=b1_4"/>
        <Object cn="Separator=\, "/>
        <Object cn="String=w2_1_1"/>
        <Object cn="Separator=\, "/>
        <Object cn="String=w2_1_2"/>
        <Object cn="Separator=\, "/>
        <Object cn="String=w2_1_3"/>
        <Object cn="Separator=\, "/>
        <Object cn="String=w2_1_4"/>
        <Object cn="Separator=\, "/>
        <Object cn="String=b2_1"/>
        <Object cn="Separator=\, "/>
        <Object cn="String=output1"/>
        <Object cn="Separator=\, "/>
        <Object cn="String=gate"/>
        <Object cn="Separator=\, "/>
      </Header>
      <Body>
        <Object cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Reference=Time"/>
        <Object cn="Separator=\, "/>
        <Object cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[clock 2],Reference=Concentration"/>
        <Object cn="Separator=\, "/>
        <Object cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[clock 5],Reference=Concentration"/>
        <Object cn="Separator=\, "/>
        <Object cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[clock 8],Reference=Concentration"/>
        <Object cn="Separator=\, "/>
        <Object cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[clock 11],Reference=Concentration"/>
        <Object cn="Separator=\, "/>
        <Object cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed weight 1.1.1],Reference=Value"/>
        <Object cn="Separator=\, "/>
        <Object cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed weight 1.1.2],Reference=Value"/>
        <Object cn="Separator=\, "/>
        <Object cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed bias 1.1],Reference=Value"/>
        <Object cn="Separator=\, "/>
        <Object cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed weight 1.2.1],Reference=Value"/>
        <Object cn="Separator=\, "/>
        <Object cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed weight 1.2.2],Reference=Value"/>
        <Object cn="Separator=\, "/>
        <Object cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed bias 1.2],Reference=Value"/>
        <Object cn="Separator=\, "/>
        <Object cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed weight 1.3.1],Reference=Value"/>
        <Object cn="Separator=\, "/>
        <Object cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed weight 1.3.2],Reference=Value"/>
        <Object cn="Separator=\, "/>
        <Object cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed bias 1.3],Reference=Value"/>
        <Object cn="Separator=\, "/>
        <Object cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed weight 1.4.1],Reference=Value"/>
        <Object cn="Separator=\, "/>
        <Object cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed weight 1.4.2],Reference=Value"/>
        <Object cn="Separator=\, "/>
        <Object cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed bias 1.4],Reference=Value"/>
        <Object cn="Separator=\, "/>
        <Object cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed weight 2.1.1],Reference=Value"/>
        <Object cn="Separator=\, "/>
        <Object cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed weight 2.1.2],Reference=Value"/>
        <Object cn="Separator=\, "/>
        <Object cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed weight 2.1.3],Reference=Value"/>
        <Object cn="Separator=\, "/>
        <Object cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed weight 2.1.4],Reference=Value"/>
        <Object cn="Separator=\, "/>
        <Object cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed bias 2.1],Reference=Value"/>
        <Object cn="Separator=\, "/>
        <Object cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[output 1],Reference=Value"/>
        <Object cn="Separator=\, "/>
        <Object cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[gate],Reference=Value"/>
        <Object cn="Separator=\, "/>
      </Body>
    </Report>
    <Report key="Report_12" name="Steady-State" taskType="steadyState" separator="&#x09;" precision="6">
      <Comment>
        Automatically generated report.
      </Comment>
      <Footer>
        <Object cn="CN=Root,Vector=TaskList[Steady-State]"/>
      </Footer>
    </Report>
    <Report key="Report_13" name="Time-Course" taskType="timeCourse" separator="&#x09;" precision="6">
      <Comment>
        Automatically generated report.
      </Comment>
      <Header>
        <Object cn="CN=Root,Vector=TaskList[Time-Course],Object=Description"/>
      </Header>
      <Footer>
        <Object cn="CN=Root,Vector=TaskList[Time-Course],Object=Result"/>
      </Footer>
    </Report>
    <Report key="Report_14" name="Elementary Flux Modes" taskType="fluxMode" separator="&#x09;" precision="6">
      <Comment>
        Automatically generated report.
      </Comment>
      <Footer>
        <Object cn="CN=Root,Vector=TaskList[Elementary Flux Modes],Object=Result"/>
      </Footer>
    </Report>
    <Report key="Report_15" name="Optimization" taskType="optimization" separator="&#x09;" precision="6">
      <Comment>
        Automatically generated report.
      </Comment>
      <Header>
        <Object cn="CN=Root,Vector=TaskList[Optimization],Object=Description"/>
        <Object cn="String=\[Function Evaluations\]"/>
        <Object cn="Separator=&#x09;"/>
        <Object cn="String=\[Best Value\]"/>
        <Object cn="Separator=&#x09;"/>
        <Object cn="String=\[Best Parameters\]"/>
      </Header>
      <Body>
        <Object cn="CN=Root,Vector=TaskList[Optimization],Problem=Optimization,Reference=Function Evaluations"/>
        <Object cn="Separator=&#x09;"/>
        <Object cn="CN=Root,Vector=TaskList[Optimization],Problem=Optimization,Reference=Best Value"/>
        <Object cn="Separator=&#x09;"/>
        <Object cn="CN=Root,Vector=TaskList[Optimization],Problem=Optimization,Reference=Best Parameters"/>
      </Body>
      <Footer>
        <Object cn="String=&#x0a;"/>
        <Object cn="CN=Root,Vector=TaskList[Optimization],Object=Result"/>
      </Footer>
    </Report>
    <Report key="Report_16" name="Parameter Estimation" taskType="parameterFitting" separator="&#x09;" precision="6">
      <Comment>
        Automatically generated report.
      </Comment>
      <Header>
        <Object cn="CN=Root,Vector=TaskList[Parameter Estimation],Object=Description"/>
        <Object cn="String=\[Function Evaluations\]"/>
        <Object cn="Separator=&#x09;"/>
        <Object cn="String=\[Best Value\]"/>
        <Object cn="Separator=&#x09;"/>
        <Object cn="String=\[Best Parameters\]"/>
      </Header>
      <Body>
        <Object cn="CN=Root,Vector=TaskList[Parameter Estimation],Problem=Parameter Estimation,Reference=Function Evaluations"/>
        <Object cn="Separator=&#x09;"/>
        <Object cn="CN=Root,Vector=TaskList[Parameter Estimation],Problem=Parameter Estimation,Reference=Best Value"/>
        <Object cn="Separator=&#x09;"/>
        <Object cn="CN=Root,Vector=TaskList[Parameter Estimation],Problem=Parameter Estimation,Reference=Best Parameters"/>
      </Body>
      <Footer>
        <Object cn="String=&#x0a;"/>
        <Object cn="CN=Root,Vector=TaskList[Parameter Estimation],Object=Result"/>
      </Footer>
    </Report>
    <Report key="Report_17" name="Metabolic Control Analysis" taskType="metabolicControlAnalysis" separator="&#x09;" precision="6">
      <Comment>
        Automatically generated report.
      </Comment>
      <Header>
        <Object cn="CN=Root,Vector=TaskList[Metabolic Control Analysis],Object=Description"/>
      </Header>
      <Footer>
        <Object cn="String=&#x0a;"/>
        <Object cn="CN=Root,Vector=TaskList[Metabolic Control Analysis],Object=Result"/>
      </Footer>
    </Report>
    <Report key="Report_18" name="Lyapunov Exponents" taskType="lyapunovExponents" separator="&#x09;" precision="6">
      <Comment>
        Automatically generated report.
      </Comment>
      <Header>
        <Object cn="CN=Root,Vector=TaskList[Lyapunov Exponents],Object=Description"/>
      </Header>
      <Footer>
        <Object cn="String=&#x0a;"/>
        <Object cn="CN=Root,Vector=TaskList[Lyapunov Exponents],Object=Result"/>
      </Footer>
    </Report>
    <Report key="Report_19" name="Time Scale Separation Analysis" taskType="timeScaleSeparationAnalysis" separator="&#x09;" precision="6">
      <Comment>
        Automatically generated report.
      </Comment>
      <Header>
        <Object cn="CN=Root,Vector=TaskList[Time Scale Separation Analysis],Object=Description"/>
      </Header>
      <Footer>
        <Object cn="String=&#x0a;"/>
        <Object cn="CN=Root,Vector=TaskList[Time Scale Separation Analysis],Object=Result"/>
      </Footer>
    </Report>
    <Report key="Report_20" name="Sensitivities" taskType="sensitivities" separator="&#x09;" precision="6">
      <Comment>
        Automatically generated report.
      </Comment>
      <Header>
        <Object cn="CN=Root,Vector=TaskList[Sensitivities],Object=Description"/>
      </Header>
      <Footer>
        <Object cn="String=&#x0a;"/>
        <Object cn="CN=Root,Vector=TaskList[Sensitivities],Object=Result"/>
      </Footer>
    </Report>
    <Report key="Report_21" name="Moieties" taskType="moieties" separator="&#x09;" precision="6">
      <Comment>
        Automatically generated report.
      </Comment>
      <Header>
        <Object cn="CN=Root,Vector=TaskList[Moieties],Object=Description"/>
      </Header>
      <Footer>
        <Object cn="String=&#x0a;"/>
        <Object cn="CN=Root,Vector=TaskList[Moieties],Object=Result"/>
      </Footer>
    </Report>
    <Report key="Report_22" name="Linear Noise Approximation" taskType="linearNoiseApproximation" separator="&#x09;" precision="6">
      <Comment>
        Automatically generated report.
      </Comment>
      <Header>
        <Object cn="CN=Root,Vector=TaskList[Linear Noise Approximation],Object=Description"/>
      </Header>
      <Footer>
        <Object cn="String=&#x0a;"/>
        <Object cn="CN=Root,Vector=TaskList[Linear Noise Approximation],Object=Result"/>
      </Footer>
    </Report>
  </ListOfReports>
  <ListOfPlots>
    <PlotSpecification name="Clock" type="Plot2D" active="1" taskTypes="">
      <Parameter name="log X" type="bool" value="0"/>
      <Parameter name="log Y" type="bool" value="0"/>
      <Parameter name="plot engine" type="string" value="QCustomPlot"/>
      <ListOfPlotItems>
        <PlotItem name="O2" type="Curve2D">
          <Parameter name="Line type" type="unsignedInteger" value="0"/>
          <Parameter name="Line subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Line width" type="unsignedFloat" value="2"/>
          <Parameter name="Symbol subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Color" type="string" value="auto"/>
          <Parameter name="Recording Activity" type="string" value="during"/>
          <ListOfChannels>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Reference=Time"/>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[clock 2],Reference=Concentration"/>
          </ListOfChannels>
        </PlotItem>
        <PlotItem name="O5" type="Curve2D">
          <Parameter name="Line type" type="unsignedInteger" value="0"/>
          <Parameter name="Line subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Line width" type="unsignedFloat" value="2"/>
          <Parameter name="Symbol subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Color" type="string" value="auto"/>
          <Parameter name="Recording Activity" type="string" value="during"/>
          <ListOfChannels>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Reference=Time"/>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[clock 5],Reference=Concentration"/>
          </ListOfChannels>
        </PlotItem>
        <PlotItem name="O8" type="Curve2D">
          <Parameter name="Line type" type="unsignedInteger" value="0"/>
          <Parameter name="Line subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Line width" type="unsignedFloat" value="2"/>
          <Parameter name="Symbol subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Color" type="string" value="auto"/>
          <Parameter name="Recording Activity" type="string" value="during"/>
          <ListOfChannels>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Reference=Time"/>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[clock 8],Reference=Concentration"/>
          </ListOfChannels>
        </PlotItem>
        <PlotItem name="O11" type="Curve2D">
          <Parameter name="Line type" type="unsignedInteger" value="0"/>
          <Parameter name="Line subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Line width" type="unsignedFloat" value="2"/>
          <Parameter name="Symbol subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Color" type="string" value="auto"/>
          <Parameter name="Recording Activity" type="string" value="during"/>
          <ListOfChannels>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Reference=Time"/>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Compartments[reaction vessel],Vector=Metabolites[clock 11],Reference=Concentration"/>
          </ListOfChannels>
        </PlotItem>
      </ListOfPlotItems>
    </PlotSpecification>
    <PlotSpecification name="Weights" type="Plot2D" active="1" taskTypes="">
      <Parameter name="log X" type="bool" value="0"/>
      <Parameter name="log Y" type="bool" value="0"/>
      <Parameter name="plot engine" type="string" value="QCustomPlot"/>
      <ListOfPlotItems>
        <PlotItem name="b1_3" type="Curve2D">
          <Parameter name="Line type" type="unsignedInteger" value="0"/>
          <Parameter name="Line subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Line width" type="unsignedFloat" value="2"/>
          <Parameter name="Symbol subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Color" type="string" value="auto"/>
          <Parameter name="Recording Activity" type="string" value="during"/>
          <ListOfChannels>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Reference=Time"/>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed bias 1.3],Reference=Value"/>
          </ListOfChannels>
        </PlotItem>
        <PlotItem name="b2_1" type="Curve2D">
          <Parameter name="Line type" type="unsignedInteger" value="0"/>
          <Parameter name="Line subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Line width" type="unsignedFloat" value="2"/>
          <Parameter name="Symbol subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Color" type="string" value="auto"/>
          <Parameter name="Recording Activity" type="string" value="during"/>
          <ListOfChannels>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Reference=Time"/>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed bias 2.1],Reference=Value"/>
          </ListOfChannels>
        </PlotItem>
        <PlotItem name="w2_1_4" type="Curve2D">
          <Parameter name="Line type" type="unsignedInteger" value="0"/>
          <Parameter name="Line subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Line width" type="unsignedFloat" value="2"/>
          <Parameter name="Symbol subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Color" type="string" value="auto"/>
          <Parameter name="Recording Activity" type="string" value="during"/>
          <ListOfChannels>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Reference=Time"/>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed weight 2.1.4],Reference=Value"/>
          </ListOfChannels>
        </PlotItem>
        <PlotItem name="w2_1_3" type="Curve2D">
          <Parameter name="Line type" type="unsignedInteger" value="0"/>
          <Parameter name="Line subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Line width" type="unsignedFloat" value="2"/>
          <Parameter name="Symbol subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Color" type="string" value="auto"/>
          <Parameter name="Recording Activity" type="string" value="during"/>
          <ListOfChannels>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Reference=Time"/>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed weight 2.1.3],Reference=Value"/>
          </ListOfChannels>
        </PlotItem>
        <PlotItem name="w2_1_2" type="Curve2D">
          <Parameter name="Line type" type="unsignedInteger" value="0"/>
          <Parameter name="Line subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Line width" type="unsignedFloat" value="2"/>
          <Parameter name="Symbol subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Color" type="string" value="auto"/>
          <Parameter name="Recording Activity" type="string" value="during"/>
          <ListOfChannels>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Reference=Time"/>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed weight 2.1.2],Reference=Value"/>
          </ListOfChannels>
        </PlotItem>
        <PlotItem name="w2_1_1" type="Curve2D">
          <Parameter name="Line type" type="unsignedInteger" value="0"/>
          <Parameter name="Line subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Line width" type="unsignedFloat" value="2"/>
          <Parameter name="Symbol subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Color" type="string" value="auto"/>
          <Parameter name="Recording Activity" type="string" value="during"/>
          <ListOfChannels>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Reference=Time"/>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed weight 2.1.1],Reference=Value"/>
          </ListOfChannels>
        </PlotItem>
        <PlotItem name="b1_4" type="Curve2D">
          <Parameter name="Line type" type="unsignedInteger" value="0"/>
          <Parameter name="Line subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Line width" type="unsignedFloat" value="2"/>
          <Parameter name="Symbol subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Color" type="string" value="auto"/>
          <Parameter name="Recording Activity" type="string" value="during"/>
          <ListOfChannels>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Reference=Time"/>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed bias 1.4],Reference=Value"/>
          </ListOfChannels>
        </PlotItem>
        <PlotItem name="w1_4_2" type="Curve2D">
          <Parameter name="Line type" type="unsignedInteger" value="0"/>
          <Parameter name="Line subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Line width" type="unsignedFloat" value="2"/>
          <Parameter name="Symbol subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Color" type="string" value="auto"/>
          <Parameter name="Recording Activity" type="string" value="during"/>
          <ListOfChannels>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Reference=Time"/>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed weight 1.4.2],Reference=Value"/>
          </ListOfChannels>
        </PlotItem>
        <PlotItem name="w1_4_1" type="Curve2D">
          <Parameter name="Line type" type="unsignedInteger" value="0"/>
          <Parameter name="Line subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Line width" type="unsignedFloat" value="2"/>
          <Parameter name="Symbol subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Color" type="string" value="auto"/>
          <Parameter name="Recording Activity" type="string" value="during"/>
          <ListOfChannels>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Reference=Time"/>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed weight 1.4.1],Reference=Value"/>
          </ListOfChannels>
        </PlotItem>
        <PlotItem name="w1_1_1" type="Curve2D">
          <Parameter name="Line type" type="unsignedInteger" value="0"/>
          <Parameter name="Line subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Line width" type="unsignedFloat" value="2"/>
          <Parameter name="Symbol subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Color" type="string" value="auto"/>
          <Parameter name="Recording Activity" type="string" value="during"/>
          <ListOfChannels>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Reference=Time"/>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed weight 1.1.1],Reference=Value"/>
          </ListOfChannels>
        </PlotItem>
        <PlotItem name="w1_3_2" type="Curve2D">
          <Parameter name="Line type" type="unsignedInteger" value="0"/>
          <Parameter name="Line subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Line width" type="unsignedFloat" value="2"/>
          <Parameter name="Symbol subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Color" type="string" value="auto"/>
          <Parameter name="Recording Activity" type="string" value="during"/>
          <ListOfChannels>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Reference=Time"/>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed weight 1.3.2],Reference=Value"/>
          </ListOfChannels>
        </PlotItem>
        <PlotItem name="w1_3_1" type="Curve2D">
          <Parameter name="Line type" type="unsignedInteger" value="0"/>
          <Parameter name="Line subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Line width" type="unsignedFloat" value="2"/>
          <Parameter name="Symbol subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Color" type="string" value="auto"/>
          <Parameter name="Recording Activity" type="string" value="during"/>
          <ListOfChannels>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Reference=Time"/>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed weight 1.3.1],Reference=Value"/>
          </ListOfChannels>
        </PlotItem>
        <PlotItem name="b1_2" type="Curve2D">
          <Parameter name="Line type" type="unsignedInteger" value="0"/>
          <Parameter name="Line subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Line width" type="unsignedFloat" value="2"/>
          <Parameter name="Symbol subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Color" type="string" value="auto"/>
          <Parameter name="Recording Activity" type="string" value="during"/>
          <ListOfChannels>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Reference=Time"/>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed bias 1.2],Reference=Value"/>
          </ListOfChannels>
        </PlotItem>
        <PlotItem name="w1_2_2" type="Curve2D">
          <Parameter name="Line type" type="unsignedInteger" value="0"/>
          <Parameter name="Line subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Line width" type="unsignedFloat" value="2"/>
          <Parameter name="Symbol subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Color" type="string" value="auto"/>
          <Parameter name="Recording Activity" type="string" value="during"/>
          <ListOfChannels>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Reference=Time"/>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed weight 1.2.2],Reference=Value"/>
          </ListOfChannels>
        </PlotItem>
        <PlotItem name="w1_2_1" type="Curve2D">
          <Parameter name="Line type" type="unsignedInteger" value="0"/>
          <Parameter name="Line subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Line width" type="unsignedFloat" value="2"/>
          <Parameter name="Symbol subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Color" type="string" value="auto"/>
          <Parameter name="Recording Activity" type="string" value="during"/>
          <ListOfChannels>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Reference=Time"/>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed weight 1.2.1],Reference=Value"/>
          </ListOfChannels>
        </PlotItem>
        <PlotItem name="b1_1" type="Curve2D">
          <Parameter name="Line type" type="unsignedInteger" value="0"/>
          <Parameter name="Line subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Line width" type="unsignedFloat" value="2"/>
          <Parameter name="Symbol subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Color" type="string" value="auto"/>
          <Parameter name="Recording Activity" type="string" value="during"/>
          <ListOfChannels>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Reference=Time"/>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed bias 1.1],Reference=Value"/>
          </ListOfChannels>
        </PlotItem>
        <PlotItem name="w1_1_2" type="Curve2D">
          <Parameter name="Line type" type="unsignedInteger" value="0"/>
          <Parameter name="Line subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Line width" type="unsignedFloat" value="2"/>
          <Parameter name="Symbol subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Color" type="string" value="auto"/>
          <Parameter name="Recording Activity" type="string" value="during"/>
          <ListOfChannels>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Reference=Time"/>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[signed weight 1.1.2],Reference=Value"/>
          </ListOfChannels>
        </PlotItem>
      </ListOfPlotItems>
    </PlotSpecification>
    <PlotSpecification name="Outputs" type="Plot2D" active="1" taskTypes="">
      <Parameter name="log X" type="bool" value="0"/>
      <Parameter name="log Y" type="bool" value="0"/>
      <Parameter name="plot engine" type="string" value="QCustomPlot"/>
      <ListOfPlotItems>
        <PlotItem name="output1" type="Curve2D">
          <Parameter name="Line type" type="unsignedInteger" value="0"/>
          <Parameter name="Line subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Line width" type="unsignedFloat" value="2"/>
          <Parameter name="Symbol subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Color" type="string" value="auto"/>
          <Parameter name="Recording Activity" type="string" value="during"/>
          <ListOfChannels>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Reference=Time"/>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[output 1],Reference=Value"/>
          </ListOfChannels>
        </PlotItem>
      </ListOfPlotItems>
    </PlotSpecification>
    <PlotSpecification name="Gate" type="Plot2D" active="1" taskTypes="">
      <Parameter name="log X" type="bool" value="0"/>
      <Parameter name="log Y" type="bool" value="0"/>
      <Parameter name="plot engine" type="string" value="QCustomPlot"/>
      <ListOfPlotItems>
        <PlotItem name="gate" type="Curve2D">
          <Parameter name="Line type" type="unsignedInteger" value="0"/>
          <Parameter name="Line subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Line width" type="unsignedFloat" value="2"/>
          <Parameter name="Symbol subtype" type="unsignedInteger" value="0"/>
          <Parameter name="Color" type="string" value="auto"/>
          <Parameter name="Recording Activity" type="string" value="during"/>
          <ListOfChannels>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Reference=Time"/>
            <ChannelSpec cn="CN=Root,Model=or: a self-training 2-4-1 network (bimolecular design),Vector=Values[gate],Reference=Value"/>
          </ListOfChannels>
        </PlotItem>
      </ListOfPlotItems>
    </PlotSpecification>
  </ListOfPlots>
  <GUI>
  </GUI>
  <SBMLReference file="model.flat.xml">
    <SBMLMap SBMLid="A" COPASIkey="Metabolite_64"/>
    <SBMLMap SBMLid="B1_1_m" COPASIkey="Metabolite_21"/>
    <SBMLMap SBMLid="B1_1_p" COPASIkey="Metabolite_20"/>
    <SBMLMap SBMLid="B1_2_m" COPASIkey="Metabolite_29"/>
    <SBMLMap SBMLid="B1_2_p" COPASIkey="Metabolite_28"/>
    <SBMLMap SBMLid="B1_3_m" COPASIkey="Metabolite_37"/>
    <SBMLMap SBMLid="B1_3_p" COPASIkey="Metabolite_36"/>
    <SBMLMap SBMLid="B1_4_m" COPASIkey="Metabolite_45"/>
    <SBMLMap SBMLid="B1_4_p" COPASIkey="Metabolite_44"/>
    <SBMLMap SBMLid="B2_1_m" COPASIkey="Metabolite_57"/>
    <SBMLMap SBMLid="B2_1_p" COPASIkey="Metabolite_56"/>
    <SBMLMap SBMLid="Delta1_1_m" COPASIkey="Metabolite_76"/>
    <SBMLMap SBMLid="Delta1_1_p" COPASIkey="Metabolite_75"/>
    <SBMLMap SBMLid="Delta1_2_m" COPASIkey="Metabolite_78"/>
    <SBMLMap SBMLid="Delta1_2_p" COPASIkey="Metabolite_77"/>
    <SBMLMap SBMLid="Delta1_3_m" COPASIkey="Metabolite_80"/>
    <SBMLMap SBMLid="Delta1_3_p" COPASIkey="Metabolite_79"/>
    <SBMLMap SBMLid="Delta1_4_m" COPASIkey="Metabolite_82"/>
    <SBMLMap SBMLid="Delta1_4_p" COPASIkey="Metabolite_81"/>
    <SBMLMap SBMLid="Delta2_1_m" COPASIkey="Metabolite_66"/>
    <SBMLMap SBMLid="Delta2_1_p" COPASIkey="Metabolite_63"/>
    <SBMLMap SBMLid="E1_1_m" COPASIkey="Metabolite_68"/>
    <SBMLMap SBMLid="E1_1_p" COPASIkey="Metabolite_67"/>
    <SBMLMap SBMLid="E1_2_m" COPASIkey="Metabolite_70"/>
    <SBMLMap SBMLid="E1_2_p" COPASIkey="Metabolite_69"/>
    <SBMLMap SBMLid="E1_3_m" COPASIkey="Metabolite_72"/>
    <SBMLMap SBMLid="E1_3_p" COPASIkey="Metabolite_71"/>
    <SBMLMap SBMLid="E1_4_m" COPASIkey="Metabolite_74"/>
    <SBMLMap SBMLid="E1_4_p" COPASIkey="Metabolite_73"/>
    <SBMLMap SBMLid="E2_1_m" COPASIkey="Metabolite_61"/>
    <SBMLMap SBMLid="E2_1_p" COPASIkey="Metabolite_60"/>
    <SBMLMap SBMLid="G" COPASIkey="Metabolite_62"/>
    <SBMLMap SBMLid="H" COPASIkey="Metabolite_65"/>
    <SBMLMap SBMLid="N1_1_m" COPASIkey="Metabolite_17"/>
    <SBMLMap SBMLid="N1_1_p" COPASIkey="Metabolite_15"/>
    <SBMLMap SBMLid="N1_2_m" COPASIkey="Metabolite_25"/>
    <SBMLMap SBMLid="N1_2_p" COPASIkey="Metabolite_23"/>
    <SBMLMap SBMLid="N1_3_m" COPASIkey="Metabolite_33"/>
    <SBMLMap SBMLid="N1_3_p" COPASIkey="Metabolite_31"/>
    <SBMLMap SBMLid="N1_4_m" COPASIkey="Metabolite_41"/>
    <SBMLMap SBMLid="N1_4_p" COPASIkey="Metabolite_39"/>
    <SBMLMap SBMLid="N2_1_m" COPASIkey="Metabolite_49"/>
    <SBMLMap SBMLid="N2_1_p" COPASIkey="Metabolite_47"/>
    <SBMLMap SBMLid="O1" COPASIkey="Metabolite_0"/>
    <SBMLMap SBMLid="O10" COPASIkey="Metabolite_9"/>
    <SBMLMap SBMLid="O11" COPASIkey="Metabolite_10"/>
    <SBMLMap SBMLid="O12" COPASIkey="Metabolite_11"/>
    <SBMLMap SBMLid="O2" COPASIkey="Metabolite_1"/>
    <SBMLMap SBMLid="O3" COPASIkey="Metabolite_2"/>
    <SBMLMap SBMLid="O4" COPASIkey="Metabolite_3"/>
    <SBMLMap SBMLid="O5" COPASIkey="Metabolite_4"/>
    <SBMLMap SBMLid="O6" COPASIkey="Metabolite_5"/>
    <SBMLMap SBMLid="O7" COPASIkey="Metabolite_6"/>
    <SBMLMap SBMLid="O8" COPASIkey="Metabolite_7"/>
    <SBMLMap SBMLid="O9" COPASIkey="Metabolite_8"/>
    <SBMLMap SBMLid="W1_1_1_m" COPASIkey="Metabolite_16"/>
    <SBMLMap SBMLid="W1_1_1_p" COPASIkey="Metabolite_14"/>
    <SBMLMap SBMLid="W1_1_2_m" COPASIkey="Metabolite_19"/>
    <SBMLMap SBMLid="W1_1_2_p" COPASIkey="Metabolite_18"/>
    <SBMLMap SBMLid="W1_2_1_m" COPASIkey="Metabolite_24"/>
    <SBMLMap SBMLid="W1_2_1_p" COPASIkey="Metabolite_22"/>
    <SBMLMap SBMLid="W1_2_2_m" COPASIkey="Metabolite_27"/>
    <SBMLMap SBMLid="W1_2_2_p" COPASIkey="Metabolite_26"/>
    <SBMLMap SBMLid="W1_3_1_m" COPASIkey="Metabolite_32"/>
    <SBMLMap SBMLid="W1_3_1_p" COPASIkey="Metabolite_30"/>
    <SBMLMap SBMLid="W1_3_2_m" COPASIkey="Metabolite_35"/>
    <SBMLMap SBMLid="W1_3_2_p" COPASIkey="Metabolite_34"/>
    <SBMLMap SBMLid="W1_4_1_m" COPASIkey="Metabolite_40"/>
    <SBMLMap SBMLid="W1_4_1_p" COPASIkey="Metabolite_38"/>
    <SBMLMap SBMLid="W1_4_2_m" COPASIkey="Metabolite_43"/>
    <SBMLMap SBMLid="W1_4_2_p" COPASIkey="Metabolite_42"/>
    <SBMLMap SBMLid="W2_1_1_m" COPASIkey="Metabolite_48"/>
    <SBMLMap SBMLid="W2_1_1_p" COPASIkey="Metabolite_46"/>
    <SBMLMap SBMLid="W2_1_2_m" COPASIkey="Metabolite_51"/>
    <SBMLMap SBMLid="W2_1_2_p" COPASIkey="Metabolite_50"/>
    <SBMLMap SBMLid="W2_1_3_m" COPASIkey="Metabolite_53"/>
    <SBMLMap SBMLid="W2_1_3_p" COPASIkey="Metabolite_52"/>
    <SBMLMap SBMLid="W2_1_4_m" COPASIkey="Metabolite_55"/>
    <SBMLMap SBMLid="W2_1_4_p" COPASIkey="Metabolite_54"/>
    <SBMLMap SBMLid="X1" COPASIkey="Metabolite_12"/>
    <SBMLMap SBMLid="X2" COPASIkey="Metabolite_13"/>
    <SBMLMap SBMLid="Y2_1" COPASIkey="Metabolite_59"/>
    <SBMLMap SBMLid="Ybar2_1" COPASIkey="Metabolite_58"/>
    <SBMLMap SBMLid="b1_1" COPASIkey="ModelValue_27"/>
    <SBMLMap SBMLid="b1_2" COPASIkey="ModelValue_30"/>
    <SBMLMap SBMLid="b1_3" COPASIkey="ModelValue_33"/>
    <SBMLMap SBMLid="b1_4" COPASIkey="ModelValue_36"/>
    <SBMLMap SBMLid="b2_1" COPASIkey="ModelValue_41"/>
    <SBMLMap SBMLid="backward__r1" COPASIkey="Reaction_118"/>
    <SBMLMap SBMLid="backward__r10" COPASIkey="Reaction_127"/>
    <SBMLMap SBMLid="backward__r11" COPASIkey="Reaction_128"/>
    <SBMLMap SBMLid="backward__r12" COPASIkey="Reaction_129"/>
    <SBMLMap SBMLid="backward__r13" COPASIkey="Reaction_130"/>
    <SBMLMap SBMLid="backward__r14" COPASIkey="Reaction_131"/>
    <SBMLMap SBMLid="backward__r15" COPASIkey="Reaction_132"/>
    <SBMLMap SBMLid="backward__r16" COPASIkey="Reaction_133"/>
    <SBMLMap SBMLid="backward__r17" COPASIkey="Reaction_134"/>
    <SBMLMap SBMLid="backward__r18" COPASIkey="Reaction_135"/>
    <SBMLMap SBMLid="backward__r19" COPASIkey="Reaction_136"/>
    <SBMLMap SBMLid="backward__r2" COPASIkey="Reaction_119"/>
    <SBMLMap SBMLid="backward__r20" COPASIkey="Reaction_137"/>
    <SBMLMap SBMLid="backward__r21" COPASIkey="Reaction_138"/>
    <SBMLMap SBMLid="backward__r22" COPASIkey="Reaction_139"/>
    <SBMLMap SBMLid="backward__r23" COPASIkey="Reaction_140"/>
    <SBMLMap SBMLid="backward__r24" COPASIkey="Reaction_141"/>
    <SBMLMap SBMLid="backward__r25" COPASIkey="Reaction_142"/>
    <SBMLMap SBMLid="backward__r26" COPASIkey="Reaction_143"/>
    <SBMLMap SBMLid="backward__r27" COPASIkey="Reaction_144"/>
    <SBMLMap SBMLid="backward__r28" COPASIkey="Reaction_145"/>
    <SBMLMap SBMLid="backward__r29" COPASIkey="Reaction_146"/>
    <SBMLMap SBMLid="backward__r3" COPASIkey="Reaction_120"/>
    <SBMLMap SBMLid="backward__r30" COPASIkey="Reaction_147"/>
    <SBMLMap SBMLid="backward__r31" COPASIkey="Reaction_148"/>
    <SBMLMap SBMLid="backward__r32" COPASIkey="Reaction_149"/>
    <SBMLMap SBMLid="backward__r33" COPASIkey="Reaction_150"/>
    <SBMLMap SBMLid="backward__r34" COPASIkey="Reaction_151"/>
    <SBMLMap SBMLid="backward__r35" COPASIkey="Reaction_152"/>
    <SBMLMap SBMLid="backward__r36" COPASIkey="Reaction_153"/>
    <SBMLMap SBMLid="backward__r37" COPASIkey="Reaction_154"/>
    <SBMLMap SBMLid="backward__r38" COPASIkey="Reaction_155"/>
    <SBMLMap SBMLid="backward__r39" COPASIkey="Reaction_156"/>
    <SBMLMap SBMLid="backward__r4" COPASIkey="Reaction_121"/>
    <SBMLMap SBMLid="backward__r40" COPASIkey="Reaction_157"/>
    <SBMLMap SBMLid="backward__r41" COPASIkey="Reaction_158"/>
    <SBMLMap SBMLid="backward__r42" COPASIkey="Reaction_159"/>
    <SBMLMap SBMLid="backward__r5" COPASIkey="Reaction_122"/>
    <SBMLMap SBMLid="backward__r6" COPASIkey="Reaction_123"/>
    <SBMLMap SBMLid="backward__r7" COPASIkey="Reaction_124"/>
    <SBMLMap SBMLid="backward__r8" COPASIkey="Reaction_125"/>
    <SBMLMap SBMLid="backward__r9" COPASIkey="Reaction_126"/>
    <SBMLMap SBMLid="cell" COPASIkey="Compartment_0"/>
    <SBMLMap SBMLid="clock__r1" COPASIkey="Reaction_0"/>
    <SBMLMap SBMLid="clock__r10" COPASIkey="Reaction_9"/>
    <SBMLMap SBMLid="clock__r11" COPASIkey="Reaction_10"/>
    <SBMLMap SBMLid="clock__r12" COPASIkey="Reaction_11"/>
    <SBMLMap SBMLid="clock__r13" COPASIkey="Reaction_12"/>
    <SBMLMap SBMLid="clock__r14" COPASIkey="Reaction_13"/>
    <SBMLMap SBMLid="clock__r15" COPASIkey="Reaction_14"/>
    <SBMLMap SBMLid="clock__r16" COPASIkey="Reaction_15"/>
    <SBMLMap SBMLid="clock__r17" COPASIkey="Reaction_16"/>
    <SBMLMap SBMLid="clock__r18" COPASIkey="Reaction_17"/>
    <SBMLMap SBMLid="clock__r19" COPASIkey="Reaction_18"/>
    <SBMLMap SBMLid="clock__r2" COPASIkey="Reaction_1"/>
    <SBMLMap SBMLid="clock__r20" COPASIkey="Reaction_19"/>
    <SBMLMap SBMLid="clock__r21" COPASIkey="Reaction_20"/>
    <SBMLMap SBMLid="clock__r22" COPASIkey="Reaction_21"/>
    <SBMLMap SBMLid="clock__r23" COPASIkey="Reaction_22"/>
    <SBMLMap SBMLid="clock__r24" COPASIkey="Reaction_23"/>
    <SBMLMap SBMLid="clock__r25" COPASIkey="Reaction_24"/>
    <SBMLMap SBMLid="clock__r26" COPASIkey="Reaction_25"/>
    <SBMLMap SBMLid="clock__r27" COPASIkey="Reaction_26"/>
    <SBMLMap SBMLid="clock__r28" COPASIkey="Reaction_27"/>
    <SBMLMap SBMLid="clock__r29" COPASIkey="Reaction_28"/>
    <SBMLMap SBMLid="clock__r3" COPASIkey="Reaction_2"/>
    <SBMLMap SBMLid="clock__r30" COPASIkey="Reaction_29"/>
    <SBMLMap SBMLid="clock__r31" COPASIkey="Reaction_30"/>
    <SBMLMap SBMLid="clock__r32" COPASIkey="Reaction_31"/>
    <SBMLMap SBMLid="clock__r33" COPASIkey="Reaction_32"/>
    <SBMLMap SBMLid="clock__r34" COPASIkey="Reaction_33"/>
    <SBMLMap SBMLid="clock__r35" COPASIkey="Reaction_34"/>
    <SBMLMap SBMLid="clock__r36" COPASIkey="Reaction_35"/>
    <SBMLMap SBMLid="clock__r4" COPASIkey="Reaction_3"/>
    <SBMLMap SBMLid="clock__r5" COPASIkey="Reaction_4"/>
    <SBMLMap SBMLid="clock__r6" COPASIkey="Reaction_5"/>
    <SBMLMap SBMLid="clock__r7" COPASIkey="Reaction_6"/>
    <SBMLMap SBMLid="clock__r8" COPASIkey="Reaction_7"/>
    <SBMLMap SBMLid="clock__r9" COPASIkey="Reaction_8"/>
    <SBMLMap SBMLid="feeding__r1" COPASIkey="Reaction_36"/>
    <SBMLMap SBMLid="feeding__r10" COPASIkey="Reaction_45"/>
    <SBMLMap SBMLid="feeding__r11" COPASIkey="Reaction_46"/>
    <SBMLMap SBMLid="feeding__r12" COPASIkey="Reaction_47"/>
    <SBMLMap SBMLid="feeding__r2" COPASIkey="Reaction_37"/>
    <SBMLMap SBMLid="feeding__r3" COPASIkey="Reaction_38"/>
    <SBMLMap SBMLid="feeding__r4" COPASIkey="Reaction_39"/>
    <SBMLMap SBMLid="feeding__r5" COPASIkey="Reaction_40"/>
    <SBMLMap SBMLid="feeding__r6" COPASIkey="Reaction_41"/>
    <SBMLMap SBMLid="feeding__r7" COPASIkey="Reaction_42"/>
    <SBMLMap SBMLid="feeding__r8" COPASIkey="Reaction_43"/>
    <SBMLMap SBMLid="feeding__r9" COPASIkey="Reaction_44"/>
    <SBMLMap SBMLid="gate" COPASIkey="ModelValue_43"/>
    <SBMLMap SBMLid="gate_control__r1" COPASIkey="Reaction_108"/>
    <SBMLMap SBMLid="gate_control__r10" COPASIkey="Reaction_117"/>
    <SBMLMap SBMLid="gate_control__r2" COPASIkey="Reaction_109"/>
    <SBMLMap SBMLid="gate_control__r3" COPASIkey="Reaction_110"/>
    <SBMLMap SBMLid="gate_control__r4" COPASIkey="Reaction_111"/>
    <SBMLMap SBMLid="gate_control__r5" COPASIkey="Reaction_112"/>
    <SBMLMap SBMLid="gate_control__r6" COPASIkey="Reaction_113"/>
    <SBMLMap SBMLid="gate_control__r7" COPASIkey="Reaction_114"/>
    <SBMLMap SBMLid="gate_control__r8" COPASIkey="Reaction_115"/>
    <SBMLMap SBMLid="gate_control__r9" COPASIkey="Reaction_116"/>
    <SBMLMap SBMLid="k_annihilate_2" COPASIkey="ModelValue_24"/>
    <SBMLMap SBMLid="k_cancel_2" COPASIkey="ModelValue_10"/>
    <SBMLMap SBMLid="k_clock_2" COPASIkey="ModelValue_1"/>
    <SBMLMap SBMLid="k_fast_1" COPASIkey="ModelValue_18"/>
    <SBMLMap SBMLid="k_fast_2" COPASIkey="ModelValue_12"/>
    <SBMLMap SBMLid="k_feed_2" COPASIkey="ModelValue_3"/>
    <SBMLMap SBMLid="k_learn_1" COPASIkey="ModelValue_23"/>
    <SBMLMap SBMLid="k_learn_2" COPASIkey="ModelValue_22"/>
    <SBMLMap SBMLid="k_open_2" COPASIkey="ModelValue_17"/>
    <SBMLMap SBMLid="k_row1_d1_2" COPASIkey="ModelValue_13"/>
    <SBMLMap SBMLid="k_row1_x1_1" COPASIkey="ModelValue_4"/>
    <SBMLMap SBMLid="k_row2_d1_not_2" COPASIkey="ModelValue_14"/>
    <SBMLMap SBMLid="k_row3_d1_2" COPASIkey="ModelValue_15"/>
    <SBMLMap SBMLid="k_row3_x1_1" COPASIkey="ModelValue_5"/>
    <SBMLMap SBMLid="k_row3_x2_1" COPASIkey="ModelValue_6"/>
    <SBMLMap SBMLid="k_row4_d1_2" COPASIkey="ModelValue_16"/>
    <SBMLMap SBMLid="k_row4_x2_1" COPASIkey="ModelValue_7"/>
    <SBMLMap SBMLid="k_seed_1" COPASIkey="ModelValue_0"/>
    <SBMLMap SBMLid="k_shut_2" COPASIkey="ModelValue_20"/>
    <SBMLMap SBMLid="k_source_0" COPASIkey="ModelValue_11"/>
    <SBMLMap SBMLid="k_sweep_2" COPASIkey="ModelValue_2"/>
    <SBMLMap SBMLid="k_tire_1" COPASIkey="ModelValue_21"/>
    <SBMLMap SBMLid="k_unit_1" COPASIkey="ModelValue_9"/>
    <SBMLMap SBMLid="k_unit_2" COPASIkey="ModelValue_8"/>
    <SBMLMap SBMLid="k_wake_2" COPASIkey="ModelValue_19"/>
    <SBMLMap SBMLid="output1" COPASIkey="ModelValue_42"/>
    <SBMLMap SBMLid="readout__r1" COPASIkey="Reaction_102"/>
    <SBMLMap SBMLid="readout__r2" COPASIkey="Reaction_103"/>
    <SBMLMap SBMLid="teaching__r1" COPASIkey="Reaction_104"/>
    <SBMLMap SBMLid="teaching__r2" COPASIkey="Reaction_105"/>
    <SBMLMap SBMLid="teaching__r3" COPASIkey="Reaction_106"/>
    <SBMLMap SBMLid="teaching__r4" COPASIkey="Reaction_107"/>
    <SBMLMap SBMLid="units1__r1" COPASIkey="Reaction_48"/>
    <SBMLMap SBMLid="units1__r10" COPASIkey="Reaction_57"/>
    <SBMLMap SBMLid="units1__r11" COPASIkey="Reaction_58"/>
    <SBMLMap SBMLid="units1__r12" COPASIkey="Reaction_59"/>
    <SBMLMap SBMLid="units1__r13" COPASIkey="Reaction_60"/>
    <SBMLMap SBMLid="units1__r14" COPASIkey="Reaction_61"/>
    <SBMLMap SBMLid="units1__r15" COPASIkey="Reaction_62"/>
    <SBMLMap SBMLid="units1__r16" COPASIkey="Reaction_63"/>
    <SBMLMap SBMLid="units1__r17" COPASIkey="Reaction_64"/>
    <SBMLMap SBMLid="units1__r18" COPASIkey="Reaction_65"/>
    <SBMLMap SBMLid="units1__r19" COPASIkey="Reaction_66"/>
    <SBMLMap SBMLid="units1__r2" COPASIkey="Reaction_49"/>
    <SBMLMap SBMLid="units1__r20" COPASIkey="Reaction_67"/>
    <SBMLMap SBMLid="units1__r21" COPASIkey="Reaction_68"/>
    <SBMLMap SBMLid="units1__r22" COPASIkey="Reaction_69"/>
    <SBMLMap SBMLid="units1__r23" COPASIkey="Reaction_70"/>
    <SBMLMap SBMLid="units1__r24" COPASIkey="Reaction_71"/>
    <SBMLMap SBMLid="units1__r25" COPASIkey="Reaction_72"/>
    <SBMLMap SBMLid="units1__r26" COPASIkey="Reaction_73"/>
    <SBMLMap SBMLid="units1__r27" COPASIkey="Reaction_74"/>
    <SBMLMap SBMLid="units1__r28" COPASIkey="Reaction_75"/>
    <SBMLMap SBMLid="units1__r29" COPASIkey="Reaction_76"/>
    <SBMLMap SBMLid="units1__r3" COPASIkey="Reaction_50"/>
    <SBMLMap SBMLid="units1__r30" COPASIkey="Reaction_77"/>
    <SBMLMap SBMLid="units1__r31" COPASIkey="Reaction_78"/>
    <SBMLMap SBMLid="units1__r32" COPASIkey="Reaction_79"/>
    <SBMLMap SBMLid="units1__r33" COPASIkey="Reaction_80"/>
    <SBMLMap SBMLid="units1__r34" COPASIkey="Reaction_81"/>
    <SBMLMap SBMLid="units1__r35" COPASIkey="Reaction_82"/>
    <SBMLMap SBMLid="units1__r36" COPASIkey="Reaction_83"/>
    <SBMLMap SBMLid="units1__r37" COPASIkey="Reaction_84"/>
    <SBMLMap SBMLid="units1__r38" COPASIkey="Reaction_85"/>
    <SBMLMap SBMLid="units1__r39" COPASIkey="Reaction_86"/>
    <SBMLMap SBMLid="units1__r4" COPASIkey="Reaction_51"/>
    <SBMLMap SBMLid="units1__r40" COPASIkey="Reaction_87"/>
    <SBMLMap SBMLid="units1__r5" COPASIkey="Reaction_52"/>
    <SBMLMap SBMLid="units1__r6" COPASIkey="Reaction_53"/>
    <SBMLMap SBMLid="units1__r7" COPASIkey="Reaction_54"/>
    <SBMLMap SBMLid="units1__r8" COPASIkey="Reaction_55"/>
    <SBMLMap SBMLid="units1__r9" COPASIkey="Reaction_56"/>
    <SBMLMap SBMLid="units2__r1" COPASIkey="Reaction_88"/>
    <SBMLMap SBMLid="units2__r10" COPASIkey="Reaction_97"/>
    <SBMLMap SBMLid="units2__r11" COPASIkey="Reaction_98"/>
    <SBMLMap SBMLid="units2__r12" COPASIkey="Reaction_99"/>
    <SBMLMap SBMLid="units2__r13" COPASIkey="Reaction_100"/>
    <SBMLMap SBMLid="units2__r14" COPASIkey="Reaction_101"/>
    <SBMLMap SBMLid="units2__r2" COPASIkey="Reaction_89"/>
    <SBMLMap SBMLid="units2__r3" COPASIkey="Reaction_90"/>
    <SBMLMap SBMLid="units2__r4" COPASIkey="Reaction_91"/>
    <SBMLMap SBMLid="units2__r5" COPASIkey="Reaction_92"/>
    <SBMLMap SBMLid="units2__r6" COPASIkey="Reaction_93"/>
    <SBMLMap SBMLid="units2__r7" COPASIkey="Reaction_94"/>
    <SBMLMap SBMLid="units2__r8" COPASIkey="Reaction_95"/>
    <SBMLMap SBMLid="units2__r9" COPASIkey="Reaction_96"/>
    <SBMLMap SBMLid="update__r1" COPASIkey="Reaction_160"/>
    <SBMLMap SBMLid="update__r10" COPASIkey="Reaction_169"/>
    <SBMLMap SBMLid="update__r11" COPASIkey="Reaction_170"/>
    <SBMLMap SBMLid="update__r12" COPASIkey="Reaction_171"/>
    <SBMLMap SBMLid="update__r13" COPASIkey="Reaction_172"/>
    <SBMLMap SBMLid="update__r14" COPASIkey="Reaction_173"/>
    <SBMLMap SBMLid="update__r15" COPASIkey="Reaction_174"/>
    <SBMLMap SBMLid="update__r16" COPASIkey="Reaction_175"/>
    <SBMLMap SBMLid="update__r17" COPASIkey="Reaction_176"/>
    <SBMLMap SBMLid="update__r18" COPASIkey="Reaction_177"/>
    <SBMLMap SBMLid="update__r19" COPASIkey="Reaction_178"/>
    <SBMLMap SBMLid="update__r2" COPASIkey="Reaction_161"/>
    <SBMLMap SBMLid="update__r20" COPASIkey="Reaction_179"/>
    <SBMLMap SBMLid="update__r21" COPASIkey="Reaction_180"/>
    <SBMLMap SBMLid="update__r22" COPASIkey="Reaction_181"/>
    <SBMLMap SBMLid="update__r23" COPASIkey="Reaction_182"/>
    <SBMLMap SBMLid="update__r24" COPASIkey="Reaction_183"/>
    <SBMLMap SBMLid="update__r25" COPASIkey="Reaction_184"/>
    <SBMLMap SBMLid="update__r26" COPASIkey="Reaction_185"/>
    <SBMLMap SBMLid="update__r27" COPASIkey="Reaction_186"/>
    <SBMLMap SBMLid="update__r28" COPASIkey="Reaction_187"/>
    <SBMLMap SBMLid="update__r29" COPASIkey="Reaction_188"/>
    <SBMLMap SBMLid="update__r3" COPASIkey="Reaction_162"/>
    <SBMLMap SBMLid="update__r30" COPASIkey="Reaction_189"/>
    <SBMLMap SBMLid="update__r31" COPASIkey="Reaction_190"/>
    <SBMLMap SBMLid="update__r32" COPASIkey="Reaction_191"/>
    <SBMLMap SBMLid="update__r33" COPASIkey="Reaction_192"/>
    <SBMLMap SBMLid="update__r34" COPASIkey="Reaction_193"/>
    <SBMLMap SBMLid="update__r35" COPASIkey="Reaction_194"/>
    <SBMLMap SBMLid="update__r36" COPASIkey="Reaction_195"/>
    <SBMLMap SBMLid="update__r37" COPASIkey="Reaction_196"/>
    <SBMLMap SBMLid="update__r38" COPASIkey="Reaction_197"/>
    <SBMLMap SBMLid="update__r39" COPASIkey="Reaction_198"/>
    <SBMLMap SBMLid="update__r4" COPASIkey="Reaction_163"/>
    <SBMLMap SBMLid="update__r40" COPASIkey="Reaction_199"/>
    <SBMLMap SBMLid="update__r41" COPASIkey="Reaction_200"/>
    <SBMLMap SBMLid="update__r42" COPASIkey="Reaction_201"/>
    <SBMLMap SBMLid="update__r43" COPASIkey="Reaction_202"/>
    <SBMLMap SBMLid="update__r44" COPASIkey="Reaction_203"/>
    <SBMLMap SBMLid="update__r45" COPASIkey="Reaction_204"/>
    <SBMLMap SBMLid="update__r46" COPASIkey="Reaction_205"/>
    <SBMLMap SBMLid="update__r47" COPASIkey="Reaction_206"/>
    <SBMLMap SBMLid="update__r48" COPASIkey="Reaction_207"/>
    <SBMLMap SBMLid="update__r49" COPASIkey="Reaction_208"/>
    <SBMLMap SBMLid="update__r5" COPASIkey="Reaction_164"/>
    <SBMLMap SBMLid="update__r50" COPASIkey="Reaction_209"/>
    <SBMLMap SBMLid="update__r51" COPASIkey="Reaction_210"/>
    <SBMLMap SBMLid="update__r6" COPASIkey="Reaction_165"/>
    <SBMLMap SBMLid="update__r7" COPASIkey="Reaction_166"/>
    <SBMLMap SBMLid="update__r8" COPASIkey="Reaction_167"/>
    <SBMLMap SBMLid="update__r9" COPASIkey="Reaction_168"/>
    <SBMLMap SBMLid="w1_1_1" COPASIkey="ModelValue_25"/>
    <SBMLMap SBMLid="w1_1_2" COPASIkey="ModelValue_26"/>
    <SBMLMap SBMLid="w1_2_1" COPASIkey="ModelValue_28"/>
    <SBMLMap SBMLid="w1_2_2" COPASIkey="ModelValue_29"/>
    <SBMLMap SBMLid="w1_3_1" COPASIkey="ModelValue_31"/>
    <SBMLMap SBMLid="w1_3_2" COPASIkey="ModelValue_32"/>
    <SBMLMap SBMLid="w1_4_1" COPASIkey="ModelValue_34"/>
    <SBMLMap SBMLid="w1_4_2" COPASIkey="ModelValue_35"/>
    <SBMLMap SBMLid="w2_1_1" COPASIkey="ModelValue_37"/>
    <SBMLMap SBMLid="w2_1_2" COPASIkey="ModelValue_38"/>
    <SBMLMap SBMLid="w2_1_3" COPASIkey="ModelValue_39"/>
    <SBMLMap SBMLid="w2_1_4" COPASIkey="ModelValue_40"/>
  </SBMLReference>
  <ListOfUnitDefinitions>
    <UnitDefinition key="Unit_1" name="meter" symbol="m">
      <MiriamAnnotation>
<rdf:RDF
xmlns:dcterms="http://purl.org/dc/terms/"
xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="#Unit_0">
</rdf:Description>
</rdf:RDF>
      </MiriamAnnotation>
      <Expression>
        m
      </Expression>
    </UnitDefinition>
    <UnitDefinition key="Unit_5" name="second" symbol="s">
      <MiriamAnnotation>
<rdf:RDF
xmlns:dcterms="http://purl.org/dc/terms/"
xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="#Unit_4">
</rdf:Description>
</rdf:RDF>
      </MiriamAnnotation>
      <Expression>
        s
      </Expression>
    </UnitDefinition>
    <UnitDefinition key="Unit_13" name="Avogadro" symbol="Avogadro">
      <MiriamAnnotation>
<rdf:RDF
xmlns:dcterms="http://purl.org/dc/terms/"
xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="#Unit_12">
</rdf:Description>
</rdf:RDF>
      </MiriamAnnotation>
      <Expression>
        Avogadro
      </Expression>
    </UnitDefinition>
    <UnitDefinition key="Unit_15" name="dimensionless" symbol="1">
      <MiriamAnnotation>
<rdf:RDF
xmlns:dcterms="http://purl.org/dc/terms/"
xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="#Unit_14">
</rdf:Description>
</rdf:RDF>
      </MiriamAnnotation>
      <Expression>
        1
      </Expression>
    </UnitDefinition>
    <UnitDefinition key="Unit_17" name="item" symbol="#">
      <MiriamAnnotation>
<rdf:RDF
xmlns:dcterms="http://purl.org/dc/terms/"
xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="#Unit_16">
</rdf:Description>
</rdf:RDF>
      </MiriamAnnotation>
      <Expression>
        #
      </Expression>
    </UnitDefinition>
    <UnitDefinition key="Unit_35" name="liter" symbol="l">
      <MiriamAnnotation>
<rdf:RDF
xmlns:dcterms="http://purl.org/dc/terms/"
xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="#Unit_34">
</rdf:Description>
</rdf:RDF>
      </MiriamAnnotation>
      <Expression>
        0.001*m^3
      </Expression>
    </UnitDefinition>
    <UnitDefinition key="Unit_41" name="mole" symbol="mol">
      <MiriamAnnotation>
<rdf:RDF
xmlns:dcterms="http://purl.org/dc/terms/"
xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="#Unit_40">
</rdf:Description>
</rdf:RDF>
      </MiriamAnnotation>
      <Expression>
        Avogadro*#
      </Expression>
    </UnitDefinition>
  </ListOfUnitDefinitions>
</COPASI>
